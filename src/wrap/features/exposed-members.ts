import { warnOnce } from '../../common/errors.js';
import type { Dictionary } from '../../common/types.js';
import { declared } from '../../vue/component.js';
import { hostOf, type Controller, type Definition, type Feature } from '../feature.js';
import { inherited, isTaken, warnOfClash } from '../members.js';

/** The component's instance. A component that is waiting for its first render is mounted now. */
function instanceOf(element: HTMLElement): Dictionary | null {
  const host = hostOf(element)!;
  host.flush();
  return host.renderer.instance as Dictionary | null;
}

function expose(definition: Definition, name: string): void {
  if (Object.hasOwn(definition.prototype, name) || /^[$_]/.test(name)) return;
  if (isTaken(definition, name)) return warnOfClash(definition, name);
  Object.defineProperty(definition.prototype, name, {
    configurable: true,
    get(this: HTMLElement) {
      return instanceOf(this)?.[name] ?? inherited(definition, name, this);
    },
    set(this: HTMLElement, value: unknown) {
      const instance = instanceOf(this);
      if (instance) instance[name] = value;
      else
        warnOnce(`<${this.localName}>: "${name}" was not set, since the component is mounted only in a page`);
    },
  });
}

const controller: Controller = {
  componentAppears({ definition, renderer }, component) {
    if (component !== definition.component) return;
    for (const name of renderer.exposedNames()) {
      // UI kits often expose a prop's value under the prop's name, which is harmless. But a method of that name would
      // be hidden.
      const member = definition.props.has(name) && (renderer.instance as Dictionary | null)?.[name];
      if (typeof member === 'function' && member !== renderer.prop(name))
        warnOnce(
          `${definition.label}: "${name}" is both a prop and exposed, and the element has the prop; rename one, or use vueComponent`,
        );
      expose(definition, name);
    }
  },
};

/** Gives the element what its component exposes, or else the component's functions. */
export const exposedMembers: Feature = {
  // Methods are known before the component runs, so they can be called right after the element is connected.
  finish(definition) {
    for (const [name] of declared(definition.component, 'methods')) expose(definition, name);
  },
  attach: () => controller,
};
