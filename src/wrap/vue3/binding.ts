import { render as renderContent } from 'lit/html.js';
import type { App, AppContext, VNode } from 'vue';
import { listenerKey } from '../../common/names.js';
import type { Dictionary } from '../../common/types.js';
import { parentOf } from '../../dom/tree.js';
import { optionsOf } from '../../vue/component.js';
import { exposedNames, lacksSuspense, withContext, type Instance } from '../../vue/vue3-internals.js';
import { addExposed, BINDING, type Bound } from '../members.js';
import { containDeclaredTwins, containTwinOf } from '../native-twins.js';
import type { Renderers } from '../types.js';
import { contextFor, openApp } from './context.js';
import { CoreBinding, type SlotFunctions } from './core.js';
import { LightSlots } from './light-dom.js';
import type { Runtime } from './runtime.js';

/** Components whose `setup` turned out to return a promise, without being declared `async`. */
const suspending = new WeakSet<object>();

const ignore = (): void => {};

/** Adds what users' components may need: apps and provides, exposed members, renderers, `keepAlive`, async `setup`. */
export class Vue3Binding extends CoreBinding<Runtime> {
  /** Props that the page did not write, and that win over those it did. */
  imposed: Dictionary | undefined;
  #context: AppContext | undefined;
  #ownApp: App | undefined;
  #endPending: (() => void) | undefined;

  ready(instance: Instance): void {
    addExposed(this.definition, exposedNames(instance));
  }

  override emit(name: string, args: unknown[]): boolean {
    const proceed = super.emit(name, args);
    containTwinOf(this, name);
    return proceed;
  }

  protected override prepare(): void {
    if (!this.element.shadowRoot) this.slots = new LightSlots(this.element);
    super.prepare();
    containDeclaredTwins(this);
  }

  protected override render(component: object, props: Dictionary): void {
    if (!this.#context) {
      const outer = this.#enclosing();
      this.#ownApp = this.definition.options.configureApp && openApp(this);
      this.#context = contextFor(this, this.#ownApp, outer);
      if (suspending.has(component) || optionsOf(component).setup?.constructor.name === 'AsyncFunction') {
        this.pending = new Promise((resolve) => (this.#endPending = resolve));
      }
    }
    // With a listener, `defineModel` shows the prop rather than a copy, so the page can refuse a change.
    this.definition.events.forEach((_, name) => {
      if (name.startsWith('update:')) props[listenerKey(name)] = ignore;
    });
    super.render(component, Object.assign(props, this.imposed));

    if (this.mounted && lacksSuspense(this.mounted)) {
      suspending.add(component);
      this.#destroy();
      this.render(component, props);
    }
  }

  protected override release(): void {
    if (this.#context && this.definition.options.keepAlive) this.show(null);
    else this.#destroy();
  }

  protected override show(vnode: VNode | null): void {
    if (vnode && this.#endPending)
      vnode = this.#around(vnode, this.vue.Suspense, { onResolve: this.#endPending });
    if (this.definition.options.keepAlive) vnode = this.#around(vnode, this.vue.KeepAlive);
    super.show(vnode && withContext(vnode, this.#context!));
  }

  protected override slotFunctions(): SlotFunctions | undefined {
    let functions = super.slotFunctions();
    const { renderers } = this.element as { renderers?: Renderers };
    if (!renderers) return functions;
    Object.entries(renderers).forEach(([name, renderer]) => {
      if (renderer) (functions ??= {})[name] = (slotProps) => this.#drawn(renderer(slotProps));
    });
    return functions;
  }

  protected override outlet(name: string): VNode {
    return this.slots instanceof LightSlots ? this.#drawn(this.slots.holders.get(name)) : super.outlet(name);
  }

  #around(content: VNode | null, type: object, props?: Dictionary): VNode {
    return this.vue.createVNode(type, props, () => content && withContext(content, this.#context!));
  }

  #drawn(content: unknown): VNode {
    const draw = ({ el }: VNode): unknown => renderContent(content, el as HTMLElement);
    return this.vue.createVNode('bridge-outlet', {
      style: { display: 'contents' },
      onVnodeMounted: draw,
      onVnodeUpdated: draw,
    });
  }

  /** The component of the nearest element around this one, mounted first if it is still waiting its turn. */
  #enclosing(): Instance | undefined {
    for (let node = parentOf(this.element); node; node = parentOf(node)) {
      const binding = (node as Partial<Bound>)[BINDING];
      if (!(binding instanceof Vue3Binding)) continue;
      if (!binding.mounted) binding.flush();
      if (binding.mounted) return binding.mounted;
    }
  }

  #destroy(): void {
    super.release();
    this.#ownApp?.unmount();
    this.#endPending?.();
    this.#context = this.#ownApp = this.#endPending = undefined;
  }
}
