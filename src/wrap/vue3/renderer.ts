import type { AppContext, Component, VNode } from 'vue';
import { listenerKey } from '../../common/names.js';
import type { Dictionary } from '../../common/types.js';
import {
  exposedNames,
  hosted,
  publicInstance,
  withContext,
  type Hosting,
  type Instance,
} from '../../vue/vue3-internals.js';
import type { Host, Mount, Renderer, Rendering } from '../feature.js';
import type { CoreRuntime, Runtime } from './runtime.js';

const ignore = (): void => {};

/** What is written on a `<slot>`, without the data that a scoped slot hands to its content. */
function slotAttributes(slotProps: Dictionary | undefined): Dictionary {
  const attributes: Dictionary = {};
  for (const [name, value] of Object.entries(slotProps ?? {})) {
    if (/^(class|style|ref|on[A-Z].*)$/.test(name)) attributes[name] = value;
    else if (/^[a-z][a-z-]*$/.test(name) && !/^(key|on.*)$/.test(name) && typeof value === 'string')
      attributes[`^${name}`] = value;
  }
  return attributes;
}

/** One component instance, drawn by Vue's `render`, with no app around it. */
export class Vue3Renderer<Vue extends CoreRuntime = Runtime> implements Renderer, Hosting {
  mounted: Instance | undefined;
  isRendering = false;

  constructor(
    private readonly host: Host,
    readonly vue: Vue,
  ) {}

  get element(): HTMLElement {
    return this.host.element;
  }

  get instance(): object | null {
    return publicInstance(this.mounted);
  }

  prop(name: string): unknown {
    // Read the raw object, so that a Vue page which reads this property while rendering does not start to track it.
    return this.mounted && this.vue.toRaw(this.mounted.props)[name];
  }

  exposedNames(): string[] {
    return this.mounted ? exposedNames(this.mounted) : [];
  }

  render(mount: Mount, rendering?: Rendering): void {
    this.#show(this.#treeOf(mount, rendering));
  }

  /** The first render, onto the markup that a server has made of this view. */
  hydrate(mount: Mount, rendering: Rendering): void {
    this.#show(this.#treeOf(mount, rendering), this.vue.hydrate as Vue['render']);
  }

  #treeOf({ wrappers, context }: Mount, rendering?: Rendering): VNode | null {
    const inContext = (vnode: VNode): VNode => (context ? withContext(vnode, context as AppContext) : vnode);
    return wrappers.reduce<VNode | null>(
      (content, { type, props }) => inContext(this.vue.createVNode(type, props, () => content)),
      rendering ? inContext(this.#componentNode(rendering)) : null,
    );
  }

  destroy(): void {
    this.#show(null);
    this.mounted = undefined;
  }

  created(instance: Instance): void {
    this.mounted = instance;
    this.host.notify('componentCreated');
  }

  appears(component: object, parent?: object): void {
    this.host.notify('componentAppears', component, parent);
  }

  edited(): void {
    this.host.notify('componentEdited');
  }

  emit(name: string, args: unknown[]): boolean {
    return this.host.notify('emitted', name, args);
  }

  #show(tree: VNode | null, render = this.vue.render): void {
    this.isRendering = true;
    try {
      render(tree, this.host.element.renderRoot as HTMLElement);
    } finally {
      this.isRendering = false;
    }
  }

  #componentNode({ props, attrs, slots }: Rendering): VNode {
    const { component, events } = this.host.definition;
    // With a listener, `defineModel` shows the prop rather than a copy, so the page can refuse a change.
    events.forEach((_, name) => name.startsWith('update:') && (props[listenerKey(name)] = ignore));
    // Without a slots object, Vue skips the component's render when its props are unchanged.
    const slotFunctions =
      slots && Object.fromEntries([...slots].map(([name, draw]) => [name, draw ?? this.#slot(name)]));
    return hosted(
      this.vue.createVNode(component as Component, attrs ? { ...attrs, ...props } : props, slotFunctions),
      this,
    );
  }

  #slot(name: string): (slotProps?: Dictionary) => VNode {
    return (slotProps) =>
      this.vue.createVNode('slot', {
        ...slotAttributes(slotProps),
        name: name === 'default' ? undefined : name,
      });
  }
}
