import { ReactiveElement } from '@lit/reactive-element';
import type { Component, VNode } from 'vue';
import type { Dictionary } from '../../common/types.js';
import {
  host,
  prepareHostClass,
  publicInstance,
  type Hosting,
  type Instance,
} from '../../vue/vue3-internals.js';
import { Binding } from '../binding.js';
import type { HostClass } from '../element-class.js';
import { dispatchEmit } from '../events.js';
import { Slots } from '../slots.js';
import type { CoreRuntime, Options } from './runtime.js';

export type SlotFunctions = Dictionary<(slotProps: never) => VNode>;

export const ShadowElement = class extends ReactiveElement {
  static {
    prepareHostClass(this.prototype);
  }

  protected override createRenderRoot(): DocumentFragment {
    return this.attachShadow({ mode: 'open', delegatesFocus: 'formAssociated' in this.constructor });
  }
} as unknown as HostClass;

/** What every Vue 3 element does: one component instance, drawn by Vue's `render`, with no app around it. */
export class CoreBinding<Vue extends CoreRuntime = CoreRuntime>
  extends Binding<Options, Vue>
  implements Hosting
{
  mounted: Instance | undefined;
  protected slots: Slots | undefined;

  get instance(): object | null {
    return publicInstance(this.mounted);
  }

  resolved(name: string): unknown {
    // Raw, so that a Vue page which reads the property while rendering does not come to depend on it.
    return this.mounted && this.vue.toRaw(this.mounted.props)[name];
  }

  emit(name: string, args: unknown[]): boolean {
    return dispatchEmit(this, name, args);
  }

  protected override prepare(): void {
    super.prepare();
    (this.slots ??= new Slots(this.element)).refresh();
  }

  protected render(component: object, props: Dictionary): void {
    // Each vnode, since an async component hands the latest one's hook to what it has loaded.
    this.show(host(this.vue.createVNode(component as Component, props, this.slotFunctions()), this));
  }

  protected release(): void {
    this.vue.render(null, this.element.renderRoot as HTMLElement);
    this.mounted = undefined;
    this.styles.components = [];
  }

  protected show(vnode: VNode | null): void {
    this.vue.render(vnode, this.element.renderRoot as HTMLElement);
  }

  /** Undefined where there are none, which spares the component a render for each of ours. */
  protected slotFunctions(): SlotFunctions | undefined {
    let functions: SlotFunctions | undefined;
    this.slots?.names.forEach((name) => ((functions ??= {})[name] = () => this.outlet(name)));
    return functions;
  }

  protected outlet(name: string): VNode {
    return this.vue.createVNode('slot', name === 'default' ? null : { name });
  }
}
