import { ReactiveElement } from 'lit';
import { prepareHostClass } from '../../vue/vue3-internals.js';
import type { HostClass } from '../element-class.js';
import { BINDING, type Bound } from '../members.js';
import type { Renderers } from '../types.js';
import type { Vue3Binding } from './binding.js';
import { passThrough } from './light-slots.js';

const bindingOf = (element: object): Vue3Binding => (element as Bound)[BINDING] as Vue3Binding;

class ShadowElement extends ReactiveElement {
  static {
    prepareHostClass(this.prototype);
  }

  get renderers(): Renderers | undefined {
    return bindingOf(this).renderers;
  }

  set renderers(renderers: Renderers | undefined) {
    bindingOf(this).renderers = renderers;
    this.requestUpdate();
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    return this.attachShadow({ mode: 'open', delegatesFocus: 'formAssociated' in this.constructor });
  }
}

/** Frameworks go on addressing the host for children that have moved on to their slots. */
class LightElement extends ShadowElement {
  protected override createRenderRoot(): HTMLElement {
    return passThrough('bridge-root');
  }

  override insertBefore<Child extends Node>(node: Child, next: Node | null): Child {
    return super.insertBefore.call(next?.parentNode ?? this, node, next) as Child;
  }

  override removeChild<Child extends Node>(child: Child): Child {
    return super.removeChild.call(child.parentNode ?? this, child) as Child;
  }
}

export const baseClass = (shadow: boolean): HostClass =>
  (shadow ? ShadowElement : LightElement) as unknown as HostClass;
