import type Vue from 'vue2';
import type { Component, CreateElement, VNode, VueConstructor } from 'vue2';
import type { Dictionary } from '../../common/types.js';
import { optionsOf } from '../../vue/component.js';
import { addHook, renderNow } from '../../vue/vue2-internals.js';
import type { Host, Mount, Renderer, Rendering } from '../feature.js';
import { MOUNT_ROOT, type RootContent, type Vue2Element } from './base-class.js';

/** The key of the real component's vnode, by which we know its instance. */
const REAL = 'bridge-component';

/** Draws the real component inside the element's root instance. */
export class Vue2Renderer implements Renderer, RootContent {
  instance: Vue | null = null;
  #root: Vue | undefined;
  #mount: Mount | undefined;
  /** Undefined while there is nothing to show. */
  #rendering: Rendering | undefined;

  constructor(
    private readonly host: Host,
    readonly vue: VueConstructor,
  ) {}

  prop(name: string): unknown {
    return this.instance?.$props?.[name];
  }

  exposedNames(): string[] {
    const isFunction = (name: string): boolean =>
      typeof (this.instance as unknown as Dictionary)[name] === 'function';
    return Object.keys(this.instance ?? {}).filter(
      (name) => name[0] !== '$' && name[0] !== '_' && isFunction(name),
    );
  }

  render(mount: Mount, rendering?: Rendering): void {
    const wasShown = !!this.#rendering;
    this.#root ??= (this.host.element as Vue2Element)[MOUNT_ROOT]();
    this.#mount = mount;
    this.#rendering = rendering;
    // Report the component here too, because a functional one has no instance for `created` to see.
    if (rendering && !wasShown) this.#appears(this.host.definition.component!);
    // Wrappers would pass new props on only in the next tick, so they are rendered now too.
    renderNow(this.#root, rendering && wasShown ? this.instance : null);
  }

  destroy(): void {
    this.#mount = this.#rendering = undefined;
    if (this.#root) renderNow(this.#root);
    this.instance = null;
  }

  draw(h: CreateElement): VNode {
    const tree = this.#mount?.wrappers.reduce(
      // With no content, only `<keep-alive>` is drawn, so that it keeps the component. It is the one wrapper given by
      // name.
      (content, { type }) =>
        content || typeof type === 'string' ? h(type as Component, [content]) : undefined,
      this.#rendering && this.#drawComponent(h, this.#rendering),
    );
    return tree ?? h();
  }

  created(vm: Vue): void {
    if (!this.#rendering) return;
    const { host } = this;
    const isReal = vm.$vnode?.key === REAL;
    const component = isReal ? host.definition.component! : vm.constructor;
    const parent = vm.$parent === this.instance ? host.definition.component : vm.$parent?.constructor;
    if (!isReal) this.#appears(component, parent);
    // Functional components have no instance, so report all the registered ones.
    for (const child of Object.values(vm.$options.components ?? {})) {
      if (child && 'functional' in optionsOf(child)) this.#appears(child, component);
    }
    if (!isReal) return;

    this.instance = vm;
    const emit = vm.$emit.bind(vm);
    vm.$emit = (name: string, ...args: unknown[]) => {
      // Named events have a listener, which also shows in `$listeners`.
      if (!name.startsWith('hook:') && !host.definition.events.has(name)) this.#emit(name, args);
      return emit(name, ...args);
    };
    addHook(vm, 'beforeMount', () => this.#appears(component));
  }

  fail(error: unknown): void {
    this.host.fail(error);
  }

  #appears(component: object, parent?: object): void {
    this.host.notify('componentAppears', component, parent);
  }

  #emit(name: string, args: unknown[]): void {
    this.host.notify('emitted', name, args);
  }

  #drawComponent(h: CreateElement, { props, attrs, slots }: Rendering): VNode {
    const { component, events } = this.host.definition;
    const on = Object.fromEntries(
      [...events.keys()].map((name) => [name, (...args: unknown[]) => this.#emit(name, args)]),
    );
    const children =
      slots &&
      [...slots.keys()].map((name) => h('slot', name === 'default' ? {} : { slot: name, attrs: { name } }));
    return h(component as Component, { key: REAL, props, attrs: attrs && { ...attrs }, on }, children);
  }
}
