import type Vue from 'vue2';
import type { CreateElement, VNode, VueConstructor } from 'vue2';
import { memo } from '../../common/memo.js';
import { hostOf, type UpdatingElement } from '../feature.js';
import { elementWithRoot } from './web-component-wrapper.js';

export const MOUNT_ROOT = Symbol('mount root');

export interface Vue2Element extends UpdatingElement {
  /** Mounts the element's root instance, and returns it. */
  [MOUNT_ROOT](): Vue;
}

/** What the root instance needs from its element's renderer. */
export interface RootContent {
  draw(h: CreateElement): VNode;
  /** Called for each component in the element's tree, before anything else of it runs. */
  created(vm: Vue): void;
  fail(error: unknown): void;
}

function contentOf(vm: Vue): RootContent | undefined {
  const { customElement } = vm.$root.$options as { customElement?: HTMLElement };
  return customElement && (hostOf(customElement)?.renderer as RootContent | undefined);
}

const classes = new WeakMap<VueConstructor, new () => Vue2Element>();

export const baseClass = (Vue: VueConstructor): new () => Vue2Element =>
  memo(classes, Vue, () => createBaseClass(Vue));

/**
 * Each element has one root instance for its whole life. It renders what the renderer draws, so the real component can
 * be mounted and destroyed inside it.
 */
function createBaseClass(Vue: VueConstructor): new () => Vue2Element {
  Vue.mixin({
    beforeCreate(this: Vue) {
      contentOf(this)?.created(this);
    },
  });
  const root = {
    render(this: Vue, h: CreateElement): VNode {
      return contentOf(this)!.draw(h);
    },
    errorCaptured(this: Vue, error: unknown): false | undefined {
      if (typeof Vue.config.errorHandler === 'function') return undefined;
      contentOf(this)!.fail(error);
      return false;
    },
  };

  // Batches updates, as `ReactiveElement` does for Vue 3.
  return class extends elementWithRoot(Vue, root) implements Vue2Element {
    readonly renderRoot = this.shadowRoot!;
    isUpdatePending = true;
    #enableUpdating!: () => void;
    #updating = new Promise<void>((resolve) => (this.#enableUpdating = resolve)).then(() =>
      this.performUpdate(),
    );

    [MOUNT_ROOT](): Vue {
      super.connectedCallback();
      return this._wrapper;
    }

    override connectedCallback(): void {
      this.#enableUpdating();
    }

    disconnectedCallback(): void {}

    requestUpdate(): void {
      if (this.isUpdatePending) return;
      this.isUpdatePending = true;
      this.#updating = Promise.resolve().then(() => this.performUpdate());
    }

    performUpdate(): void {
      if (this.isUpdatePending) this.update();
    }

    update(): void {
      this.isUpdatePending = false;
    }

    get updateComplete(): Promise<boolean> {
      return this.getUpdateComplete();
    }

    getUpdateComplete(): Promise<boolean> {
      return this.#updating.then(() => !this.isUpdatePending);
    }
  };
}
