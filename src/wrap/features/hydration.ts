import { trackUserInput } from '../../dom/lifecycle/user-input.js';
import { matches } from '../../dom/query/tree.js';
import { instancesIn, isWaiting, prefixIds, whenLoaded, type Instance } from '../../vue/vue3-internals.js';
import type { Controller, Feature, Host, Rendering } from '../feature.js';
import { SERVER_STATE, serverStyleIn, type ServerState } from '../server-state.js';
import type { Vue3Renderer } from '../vue3/renderer.js';
import type { CoreRuntime } from '../vue3/runtime.js';

type HydratingHost = Host<object, Vue3Renderer<CoreRuntime>>;

/** The prefix of the ids in the markup that is being hydrated. */
let ids: string | undefined;

/** What the server rendered from. It is used until a component with an async `setup` has hydrated. */
const heldRenderings = new WeakMap<Host, Rendering>();

function renderingOf(
  host: Host,
  { props, values, attrs, slots }: ServerState,
  current: Rendering,
): Rendering {
  const parsed = Object.entries(props).flatMap(([name, text]) => {
    const prop = host.definition.props.get(name);
    return prop ? [[name, host.props.parse(prop, text)]] : [];
  });
  return {
    props: { ...Object.fromEntries(parsed), ...values },
    attrs,
    slots: slots && new Map(slots.map((name) => [name, current.slots?.get(name)])),
  };
}

/**
 * Vue does not report the components that it hydrates, so this reports them. It returns those that have not rendered
 * yet.
 */
function announceComponents({ renderer }: HydratingHost): Instance[] {
  const instances = instancesIn(renderer.mounted);
  for (const { type, parent } of instances) renderer.appears(type, parent?.type);
  return instances.filter(isWaiting);
}

/** Waits for the async parts to hydrate, and calls `onProgress` after each. Resolves with whether all of them did. */
async function followAsyncParts(host: HydratingHost, onProgress: () => void): Promise<boolean> {
  const followed = new Set<Instance>();
  await host.pending;
  if (heldRenderings.delete(host)) host.element.requestUpdate();
  for (;;) {
    onProgress();
    const waiting = announceComponents(host);
    const next = waiting.filter((instance) => !followed.has(instance));
    if (!next.length) return !waiting.length;
    for (const instance of next) followed.add(instance);
    // Vue reports those that fail.
    await Promise.allSettled(next.map(whenLoaded));
    await host.renderer.vue.nextTick();
  }
}

/** Vue expects the parser to have dropped a line break at the start of these, and would report a mismatch. */
function hideLeadingBreaks(root: ParentNode): () => void {
  const texts = [...root.querySelectorAll('pre, textarea')].flatMap(({ childNodes: [first, second] }) =>
    !second && first?.nodeType === Node.TEXT_NODE && first.nodeValue!.startsWith('\n') ? (first as Text) : [],
  );
  for (const text of texts) text.deleteData(0, 1);
  return () => texts.forEach((text) => text.insertData(0, '\n'));
}

/** A CSP with a nonce blocks `style` attributes in HTML, but not the same styles from a script. Vue does not set them again. */
function applyBlockedStyles(root: ParentNode): void {
  for (const element of root.querySelectorAll<HTMLElement>('[style]'))
    if (!element.style.length) element.style.cssText = element.getAttribute('style')!;
}

function hydrate(host: HydratingHost, rendering: Rendering, style: Element): void {
  const { renderRoot } = host.element;
  const state = JSON.parse(style.getAttribute(SERVER_STATE)!) as ServerState;
  // Vue starts at the first node. The server's copies of the page's styles come before it, and `pageStyles` has its own.
  const earlier = [...renderRoot.children].slice(0, [...renderRoot.children].indexOf(style));
  for (const node of [...earlier, style]) node.remove();
  style.removeAttribute(SERVER_STATE);
  // Vue would take the target's own children for what was teleported.
  if (state.teleports) return dropServerNodes(renderRoot);

  const entries = trackUserInput(renderRoot);
  const serverRendering = renderingOf(host, state, rendering);
  ids = state.ids;
  const restoreBreaks = hideLeadingBreaks(renderRoot);
  try {
    host.renderer.hydrate(host.mount!, serverRendering);
  } finally {
    ids = undefined;
  }
  restoreBreaks();
  applyBlockedStyles(renderRoot);
  if (host.pending) heldRenderings.set(host, serverRendering);

  // The shared sheets replace the server's `<style>` in this task, so nothing flashes. It stays while async components
  // still need it.
  if (announceComponents(host).length) renderRoot.append(style);
  void followAsyncParts(host, entries.restore).then((isComplete) => {
    entries.stop();
    if (isComplete) style.remove();
  });
}

/** Removes the server's markup, but keeps the style nodes that our features have added. */
function dropServerNodes(root: ParentNode): void {
  for (const node of [...root.childNodes]) if (!matches(node, 'style, link')) node.remove();
}

const controller: Controller<object, Vue3Renderer<CoreRuntime>> = {
  /**
   * Hydrates with the server's props and slots. The render that follows then applies any changes as an ordinary
   * update.
   */
  willRender(host, rendering) {
    const style = !host.renderer.mounted && serverStyleIn(host.element.renderRoot);
    if (style) hydrate(host, rendering, style);
    Object.assign(rendering, heldRenderings.get(host));
  },

  componentCreated({ renderer }) {
    if (ids) prefixIds(renderer.mounted!, ids);
  },
};

/** Takes over the markup that `renderElements` has put into the element. */
export const hydration: Feature<object, Vue3Renderer<CoreRuntime>> = {
  attach: ({ element }) => (element.shadowRoot || element.firstChild ? controller : undefined),
};
