import type { ReactiveController } from 'lit';
import type Vue from 'vue2';
import type { CreateElement, VNode, VueConstructor } from 'vue2';
import { memo } from '../../common/memo.js';
import type { Host } from '../binding.js';
import { BINDING, type Bound } from '../members.js';
import type { Vue2Binding } from './binding.js';
import { wrapInElement } from './web-component-wrapper.js';

export const OPEN_SHELL = Symbol();

export interface Vue2Host extends Host {
  /** Mounts the shell, and returns it. */
  [OPEN_SHELL](): Vue;
}

const bindingOf = (vm: Vue): Vue2Binding | undefined =>
  (vm.$root.$options as { customElement?: Partial<Bound> }).customElement?.[BINDING] as
    Vue2Binding | undefined;

const classes = new WeakMap<VueConstructor, new () => Vue2Host>();

export const baseClass = (Vue: VueConstructor): new () => Vue2Host =>
  memo(classes, Vue, () => createBaseClass(Vue));

/**
 * The wrapper gets a shell with no props, which renders whatever the binding draws. So the wrapper's own
 * handling of props and slots has nothing to act on, and the real component can come and go.
 */
function createBaseClass(Vue: VueConstructor): new () => Vue2Host {
  Vue.mixin({
    beforeCreate(this: Vue) {
      bindingOf(this)?.created(this);
    },
  });
  const shell = {
    name: 'bridge-shell',
    render(this: Vue, h: CreateElement): VNode {
      return bindingOf(this)!.draw(h);
    },
    errorCaptured(this: Vue, error: unknown): false | undefined {
      if (typeof Vue.config.errorHandler === 'function') return undefined;
      bindingOf(this)!.fail(error);
      return false;
    },
  };

  // Hosts Lit's controllers, as `ReactiveElement` does for Vue 3.
  return class extends wrapInElement(Vue, shell) implements Vue2Host {
    readonly renderRoot = this.shadowRoot!;
    isUpdatePending = true;
    readonly #controllers = new Set<ReactiveController>();
    #enableUpdating!: () => void;
    #update = new Promise<void>((resolve) => (this.#enableUpdating = resolve)).then(() =>
      this.performUpdate(),
    );

    [OPEN_SHELL](): Vue {
      super.connectedCallback();
      return super.vueComponent as Vue;
    }

    addController(controller: ReactiveController): void {
      this.#controllers.add(controller);
    }

    override connectedCallback(): void {
      this.#enableUpdating();
      for (const controller of this.#controllers) controller.hostConnected?.();
    }

    disconnectedCallback(): void {
      for (const controller of this.#controllers) controller.hostDisconnected?.();
    }

    requestUpdate(): void {
      if (this.isUpdatePending) return;
      this.isUpdatePending = true;
      this.#update = Promise.resolve().then(() => this.performUpdate());
    }

    performUpdate(): void {
      if (!this.isUpdatePending) return;
      this.isUpdatePending = false;
      for (const controller of this.#controllers) controller.hostUpdated?.();
    }

    get updateComplete(): Promise<boolean> {
      return this.getUpdateComplete();
    }

    getUpdateComplete(): Promise<boolean> {
      return this.#update.then(() => !this.isUpdatePending);
    }
  };
}
