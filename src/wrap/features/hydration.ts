import { instancesIn, isWaiting, prefixIds } from '../../vue/vue3-internals.js';
import type { Controller, Feature, Host, Mount, View } from '../feature.js';
import { SERVER_STATE, serverStyleIn, type ServerState } from '../server-state.js';
import type { Vue3Renderer } from '../vue3/renderer.js';
import type { CoreRuntime } from '../vue3/runtime.js';

type HydratingHost = Host<object, Vue3Renderer<CoreRuntime>>;
type Field = HTMLInputElement;

/** The prefix of the ids in the markup that is being hydrated. */
let ids: string | undefined;

function isEdited(field: Field | HTMLSelectElement): boolean {
  if ('options' in field)
    return [...field.options].some((option) => option.index && option.selected !== option.defaultSelected);
  return /^(checkbox|radio)$/.test(field.type)
    ? field.checked !== field.defaultChecked
    : field.type !== 'file' && field.value !== field.defaultValue;
}

/** Hydration writes the component's values over what the user has entered. This returns what enters it again. */
function keepEntries(root: ParentNode): () => void {
  const entries = [...root.querySelectorAll<Field>('input, textarea, select')]
    .filter(isEdited)
    .map((field) => ({ field, value: field.value, checked: field.checked }));
  return () => {
    for (const { field, value, checked } of entries) {
      if (field.value !== value) field.value = value;
      field.checked = checked;
      for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
    }
  };
}

function viewOf({ definition }: Host, { props, attrs, slots }: ServerState, current: View): View {
  const revived = Object.entries(props).map(([name, value]) => {
    const types = definition.props.get(name)?.types ?? [];
    return [
      name,
      typeof value === 'string' && types.includes('Date') && !types.includes('String')
        ? new Date(value)
        : value,
    ];
  });
  return {
    props: Object.fromEntries(revived),
    attrs,
    slots: slots && new Map(slots.map((name) => [name, current.slots?.get(name)])),
  };
}

/** Vue tells of no component that it hydrates. False if some have yet to render. */
function announceComponents({ renderer }: HydratingHost): boolean {
  const instances = instancesIn(renderer.mounted);
  for (const { type, parent } of instances) renderer.appears(type, parent?.type);
  return !instances.some(isWaiting);
}

function hydrate(host: HydratingHost, mount: Mount, view: View, style: Element): void {
  const { renderRoot } = host.element;
  const state = JSON.parse(style.getAttribute(SERVER_STATE)!) as ServerState;
  const enterAgain = keepEntries(renderRoot);
  // Vue starts at the first node. The server's copies of the page's styles come before it, and `pageStyles` has its own.
  const earlier = [...renderRoot.children].slice(0, [...renderRoot.children].indexOf(style));
  for (const node of [...earlier, style]) node.remove();
  style.removeAttribute(SERVER_STATE);
  ids = state.ids;
  try {
    host.renderer.hydrate(mount, viewOf(host, state, view));
  } finally {
    ids = undefined;
  }

  // The shared sheets take over within this task, so nothing flashes. Until all of them can, the server's stays.
  if (!announceComponents(host)) renderRoot.append(style);
  void Promise.resolve(host.pending).then(() => {
    if (host.pending && announceComponents(host)) style.remove();
    enterAgain();
  });
}

const controller: Controller<object, Vue3Renderer<CoreRuntime>> = {
  /** With the server's view, so that the render which follows is an ordinary update, whatever has changed since. */
  willRender(host, view) {
    const style = !host.renderer.mounted && serverStyleIn(host.element.renderRoot);
    if (style) hydrate(host, host.mount!, view, style);
  },

  componentCreated({ renderer }) {
    if (ids) prefixIds(renderer.mounted!, ids);
  },
};

/** Takes over the markup that `renderElements` has put into the element. */
export const hydration: Feature<object, Vue3Renderer<CoreRuntime>> = {
  attach: ({ element }) => (element.shadowRoot || element.firstChild ? controller : undefined),
};
