import type { App, AppContext, Component, VNode } from 'vue';
import { listenerKey } from '../../common/names.js';
import type { Dictionary } from '../../common/types.js';
import { parentOf } from '../../dom/tree.js';
import { optionsOf } from '../../vue/component.js';
import * as internals from '../../vue/vue3-internals.js';
import { Binding, type Host } from '../binding.js';
import type { Definition } from '../definition.js';
import { dispatchEmit } from '../events.js';
import { BINDING, type Bound, type Members } from '../members.js';
import { Slots } from '../slots.js';
import type { Renderers } from '../types.js';
import { inheriting, type Contexts } from './context.js';
import type { FormControl } from './form.js';
import { LightSlots } from './light-slots.js';
import type { Options, Runtime } from './runtime.js';
import { slotFunctions } from './slot-functions.js';

/** What the bindings of one class share. */
export interface Shared {
  readonly vue: Runtime;
  readonly definition: Definition<Options>;
  readonly contexts: Contexts;
  readonly members: Members;
  needsSuspense?: boolean;
}

const ignore = (): void => {};

/** Renders with Vue's `render`: one component instance per element, and no app unless it is asked for. */
export class Vue3Binding extends Binding<Options> implements internals.Hosting {
  renderers: Renderers | undefined;
  form: FormControl | undefined;
  readonly #shared: Shared;
  #slots: Slots | undefined;
  #context: AppContext | undefined;
  #ownApp: App | undefined;
  #instance: internals.Instance | undefined;
  #endPending: (() => void) | undefined;

  constructor(element: Host, shared: Shared) {
    super(element, shared.definition);
    this.#shared = shared;
  }

  get instance(): object | null {
    return this.#instance ? internals.publicInstance(this.#instance) : null;
  }

  resolved(name: string): unknown {
    // Raw, so that a Vue page which reads the property while rendering does not come to depend on it.
    return this.#instance && this.#shared.vue.toRaw(this.#instance.props)[name];
  }

  nextTick(): Promise<void> {
    return this.#shared.vue.nextTick();
  }

  override changed(): void {
    super.changed();
    this.form?.sync();
  }

  created(instance: internals.Instance): void {
    this.#instance = instance;
  }

  ready(instance: internals.Instance): void {
    this.#shared.members.addExposed(internals.exposedNames(instance));
  }

  emit(name: string, args: unknown[]): boolean {
    return dispatchEmit(this, name, args);
  }

  rendering(component: object, parent?: object): void {
    this.styles.use(component, parent);
  }

  protected render(component: object, props: Dictionary): void {
    const shared = this.#shared;
    const isFirst = !this.#context;
    if (isFirst) this.#prepare(component);
    // With a listener, `defineModel` shows the prop rather than a copy, so the page can refuse a change.
    for (const name of this.definition.events.keys())
      if (name.startsWith('update:')) props[listenerKey(name)] = ignore;
    this.form?.amend(props);

    const slots = slotFunctions(shared.vue, this.#slots!, this.renderers);
    const vnode = shared.vue.createVNode(component as Component, props, slots);
    if (!this.#instance?.isMounted) internals.host(vnode, this);
    this.#show(shared.needsSuspense ? this.#suspend(vnode, isFirst) : vnode);

    // A `setup` that is not declared `async` shows only by running that it returns a promise.
    if (isFirst && this.#instance && internals.lacksSuspense(this.#instance)) {
      shared.needsSuspense = true;
      this.#destroy();
      this.render(component, props);
    }
  }

  protected release(): void {
    if (!this.#context) return;
    if (this.definition.options.keepAlive) this.#show(null);
    else this.#destroy();
  }

  #prepare(component: object): void {
    const { element } = this;
    const { setup } = optionsOf(component);
    this.#shared.needsSuspense ??= setup?.constructor.name === 'AsyncFunction';

    const outer = this.#enclosing();
    const [context, ownApp] = this.#shared.contexts.open(element);
    this.#context = outer ? inheriting(context, outer.appContext, internals.providesOf(outer)) : context;
    this.#ownApp = ownApp;
    (this.#slots ??= new (element.shadowRoot ? Slots : LightSlots)(element)).refresh();
  }

  /** The component of the nearest element around this one, mounted first if it is still waiting its turn. */
  #enclosing(): internals.Instance | undefined {
    for (let node = parentOf(this.element); node; node = parentOf(node)) {
      const binding = (node as Partial<Bound>)[BINDING];
      if (!(binding instanceof Vue3Binding)) continue;
      if (!binding.#instance) binding.flush();
      if (binding.#instance) return binding.#instance;
    }
  }

  #suspend(vnode: VNode, isFirst: boolean): VNode {
    const { createVNode, Suspense } = this.#shared.vue;
    if (isFirst) this.pending = new Promise((resolve) => (this.#endPending = resolve));
    internals.withContext(vnode, this.#context!);
    return createVNode(Suspense, { onResolve: this.#endPending }, () => vnode);
  }

  #show(content: VNode | null): void {
    const { createVNode, render, KeepAlive } = this.#shared.vue;
    if (content) internals.withContext(content, this.#context!);
    const root = this.definition.options.keepAlive
      ? internals.withContext(
          createVNode(KeepAlive, null, () => content),
          this.#context!,
        )
      : content;
    render(root, this.element.renderRoot as HTMLElement);
  }

  #destroy(): void {
    this.#shared.vue.render(null, this.element.renderRoot as HTMLElement);
    this.#ownApp?.unmount();
    this.#endPending?.();
    this.styles.forget();
    this.#context = this.#ownApp = this.#instance = this.#endPending = undefined;
  }
}
