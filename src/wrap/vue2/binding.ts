import type Vue from 'vue2';
import type { Component, CreateElement, VNode, VueConstructor } from 'vue2';
import type { Dictionary } from '../../common/types.js';
import { optionsOf } from '../../vue/component.js';
import { addHook, renderNow } from '../../vue/vue2-internals.js';
import { Binding } from '../binding.js';
import { dispatchEmit } from '../events.js';
import { addExposed } from '../members.js';
import { containDeclaredTwins, containTwinOf } from '../native-twins.js';
import { Slots } from '../slots.js';
import type { Vue2ElementOptions } from '../types.js';
import { OPEN_SHELL, type Vue2Host } from './base-class.js';

/** The key of the real component's vnode, by which we know its instance. */
const REAL = 'bridge-component';

/** Draws the real component inside the wrapper's shell. */
export class Vue2Binding extends Binding<Vue2ElementOptions, VueConstructor> {
  instance: Vue | null = null;
  #shell: Vue | undefined;
  readonly #slots = new Slots(this.element);
  /** The component that carries the `root` options. */
  #Root: Component | undefined;
  /** Undefined while there is nothing to show. */
  #props: Dictionary | undefined;

  resolved(name: string): unknown {
    return this.instance?.$props?.[name];
  }

  /** Called for each component in the element's tree, before anything else of it runs. */
  created(vm: Vue): void {
    if (!this.#props) return;
    this.styles.use(vm.constructor, vm.$parent?.constructor);
    // Functional components have no instance to tell of.
    for (const child of Object.values(vm.$options.components ?? {})) {
      if (child && 'functional' in optionsOf(child)) this.styles.use(child, vm.constructor);
    }
    if (vm.$vnode?.key !== REAL) return;

    this.instance = vm;
    const emit = vm.$emit.bind(vm);
    vm.$emit = (name: string, ...args: unknown[]) => {
      // Named events have a listener, which also shows in `$listeners`.
      if (!name.startsWith('hook:') && !this.definition.events.has(name)) this.#emit(name, args);
      return emit(name, ...args);
    };
    addHook(vm, 'beforeMount', () => {
      const isMethod = (key: string): boolean => typeof (vm as unknown as Dictionary)[key] === 'function';
      addExposed(this.definition, Object.keys(vm).filter(isMethod));
    });
  }

  draw(h: CreateElement): VNode {
    const content = this.#props && this.#drawComponent(h);
    return this.definition.options.keepAlive ? h('keep-alive', [content]) : (content ?? h());
  }

  protected override prepare(): void {
    super.prepare();
    this.#shell = (this.element as Vue2Host)[OPEN_SHELL]();
    this.#slots.refresh();
    containDeclaredTwins(this);
  }

  protected render(component: object, props: Dictionary): void {
    const wasShown = !!this.#props;
    if (!wasShown) {
      this.#Root ??= this.#createRoot();
      // In case it is functional, and came from a loader.
      this.styles.use(component);
    }
    this.#props = props;
    // `<keep-alive>` and the root options stand in between, and would pass new props on only in the next tick.
    renderNow(this.#shell!, wasShown ? this.instance : null);
  }

  protected release(): void {
    if (!this.#props) return;
    this.#props = undefined;
    renderNow(this.#shell!);
    if (this.definition.options.keepAlive) return;
    this.instance = null;
    this.#Root = undefined;
    this.styles.components = [];
  }

  #emit(name: string, args: unknown[]): void {
    dispatchEmit(this, name, args);
    containTwinOf(this, name);
  }

  #drawComponent(h: CreateElement): VNode {
    const { component, events } = this.definition;
    const on = Object.fromEntries(
      [...events.keys()].map((name) => [name, (...args: unknown[]) => this.#emit(name, args)]),
    );
    const slots = this.#slots.names.map((name) =>
      h('slot', name === 'default' ? {} : { slot: name, attrs: { name } }),
    );
    const vnode = h(
      component as Component,
      { key: REAL, props: this.#props, on },
      slots.length ? slots : undefined,
    );
    return this.#Root ? h(this.#Root, [vnode]) : vnode;
  }

  #createRoot(): Component | undefined {
    const { root } = this.definition.options;
    if (!root) return undefined;
    return {
      ...(typeof root === 'function' ? root(this.element) : root),
      render(this: Vue): VNode {
        return this.$slots.default![0]!;
      },
    };
  }
}
