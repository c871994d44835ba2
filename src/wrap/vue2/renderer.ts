import type Vue from 'vue2';
import type { Component, CreateElement, VNode, VueConstructor } from 'vue2';
import type { Dictionary } from '../../common/types.js';
import { optionsOf } from '../../vue/component.js';
import { addHook, renderNow } from '../../vue/vue2-internals.js';
import type { Host, Mount, Renderer, View } from '../feature.js';
import { OPEN_SHELL, type ShellContent, type ShellElement } from './base-class.js';

/** The key of the real component's vnode, by which we know its instance. */
const REAL = 'bridge-component';

/** Draws the real component inside the element's shell. */
export class Vue2Renderer implements Renderer, ShellContent {
  instance: Vue | null = null;
  #shell: Vue | undefined;
  #mount: Mount | undefined;
  /** Undefined while there is nothing to show. */
  #view: View | undefined;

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

  render(mount: Mount, view?: View): void {
    const wasShown = !!this.#view;
    this.#shell ??= (this.host.element as ShellElement)[OPEN_SHELL]();
    this.#mount = mount;
    this.#view = view;
    // In case it is functional, and so has no instance to tell of it.
    if (view && !wasShown) this.#appears(this.host.definition.component!);
    // Wrappers stand in between, and would pass new props on only in the next tick.
    renderNow(this.#shell, view && wasShown ? this.instance : null);
  }

  destroy(): void {
    this.#mount = this.#view = undefined;
    if (this.#shell) renderNow(this.#shell);
    this.instance = null;
  }

  draw(h: CreateElement): VNode {
    const tree = this.#mount?.wrappers.reduce(
      // Only `<keep-alive>`, which goes by name, is there for what it does with nothing in it.
      (content, { type }) =>
        content || typeof type === 'string' ? h(type as Component, [content]) : undefined,
      this.#view && this.#drawComponent(h, this.#view),
    );
    return tree ?? h();
  }

  created(vm: Vue): void {
    if (!this.#view) return;
    const { host } = this;
    const isReal = vm.$vnode?.key === REAL;
    const component = isReal ? host.definition.component! : vm.constructor;
    const parent = vm.$parent === this.instance ? host.definition.component : vm.$parent?.constructor;
    if (!isReal) this.#appears(component, parent);
    // Functional components have no instance to tell of.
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
    this.host.tell('componentAppears', component, parent);
  }

  #emit(name: string, args: unknown[]): void {
    this.host.tell('emitted', name, args);
  }

  #drawComponent(h: CreateElement, { props, attrs, slots }: View): VNode {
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
