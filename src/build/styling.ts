// Gives a tag's component its CSS when an app renders it as an ordinary component too.
import { asText } from './imported-css.js';

/**
 * An element's component has its CSS in `styles`, and none in the page. If the app renders it too, the CSS is added
 * then: first in the head, so that a parent's comes later and wins, as in any build.
 */
export const STYLING_MODULE = `import { useElement } from 'vue-element-bridge';
const added = new Map();
function addToPage({ __hmrId, styles }) {
  const [key, css] = [__hmrId ?? styles, styles.join('\\n')];
  if (!added.has(key)) {
    const nonce = document.querySelector('[nonce]')?.nonce ?? '';
    added.set(key, Object.assign(document.createElement('style'), { nonce }));
    document.head.prepend(added.get(key));
  }
  if (added.get(key).textContent !== css) added.get(key).textContent = css;
}
export default function styledAnywhere(component) {
  if (!component.styles) return component;
  // A proxy, so that setup keeps its length, its text and its kind.
  component.setup = new Proxy(component.setup ?? (() => {}), {
    get: (setup, name) => (name === 'toString' ? () => String(setup) : setup[name]),
    apply(setup, self, args) {
      if (typeof document !== 'undefined' && !useElement()) addToPage(component);
      return Reflect.apply(setup, self, args);
    },
  });
  return component;
}`;

/** A `<style>` that the Vue plugin sends to the page. It does so with all those of a file that has a `<style module>`. */
const PAGE_STYLE = /^import\s+["']([^"']+\?vue&type=style[^"']+)["']/gm;

/** Passes the default export of a compiled SFC through `STYLING_MODULE`. No line moves, so the source map still fits. */
export function withStyling(compiled: string, stylingId: string): string | undefined {
  const names: string[] = [];
  const code = compiled.replace(
    PAGE_STYLE,
    (_, id: string) =>
      `import __css${names.push(`__css${names.length}`) - 1} from ${JSON.stringify(asText(id))}`,
  );
  const at = code.lastIndexOf('export default ');
  if (at < 0 || !code.includes('type=style')) return undefined;
  const component = names.length ? `Object.assign(__component, { styles: [${names}] })` : '__component';
  return `${code.slice(0, at)}const __component = ${code.slice(at + 'export default '.length)}
import __styledAnywhere from ${JSON.stringify(stylingId)};
export default /* @__PURE__ */ __styledAnywhere(${component});`;
}
