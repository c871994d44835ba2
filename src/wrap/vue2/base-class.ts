import type Vue from 'vue2';
import type { CreateElement, VNode, VueConstructor } from 'vue2';
import { memo } from '../../common/memo.js';
import { hostOf, type UpdatingElement } from '../feature.js';
import { elementWithRoot } from './web-component-wrapper.js';

export const OPEN_SHELL = Symbol('open shell');

export interface ShellElement extends UpdatingElement {
  /** Mounts the shell, and returns it. */
  [OPEN_SHELL](): Vue;
}

/** What the shell needs of its element's renderer. */
export interface ShellContent {
  draw(h: CreateElement): VNode;
  /** Called for each component in the element's tree, before anything else of it runs. */
  created(vm: Vue): void;
  fail(error: unknown): void;
}

function contentOf(vm: Vue): ShellContent | undefined {
  const { customElement } = vm.$root.$options as { customElement?: HTMLElement };
  return customElement && (hostOf(customElement)?.renderer as ShellContent | undefined);
}

const classes = new WeakMap<VueConstructor, new () => ShellElement>();

export const baseClass = (Vue: VueConstructor): new () => ShellElement =>
  memo(classes, Vue, () => createBaseClass(Vue));

/** The element's root instance is a shell, which renders whatever the renderer draws, so the real component can come and go. */
function createBaseClass(Vue: VueConstructor): new () => ShellElement {
  Vue.mixin({
    beforeCreate(this: Vue) {
      contentOf(this)?.created(this);
    },
  });
  const shell = {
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
  return class extends elementWithRoot(Vue, shell) implements ShellElement {
    readonly renderRoot = this.shadowRoot!;
    isUpdatePending = true;
    #enableUpdating!: () => void;
    #updating = new Promise<void>((resolve) => (this.#enableUpdating = resolve)).then(() =>
      this.performUpdate(),
    );

    [OPEN_SHELL](): Vue {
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
