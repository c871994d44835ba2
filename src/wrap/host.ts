import { report } from '../common/errors.js';
import { isServer } from '../common/page.js';
import type { ElementDefinition } from './definition.js';
import {
  hostOf,
  type Controller,
  type HookArguments,
  type Host,
  type Mount,
  type PropStore,
  type Renderer,
  type UpdatingElement,
  type Rendering,
} from './feature.js';

const NO_WRAPPERS: Mount['wrappers'] = [];

/** One observer serves every element. It holds its nodes weakly, so there is nothing to undo. */
let attributeObserver: MutationObserver | undefined;

function onAttributes(records: MutationRecord[]): void {
  for (const { target, attributeName } of records)
    hostOf<ElementHost>(target)!.unobservedChanged(attributeName!);
}

/** Runs one element's life: it asks the controllers what to show, and has the renderer show it. */
export class ElementHost implements Host {
  readonly renderer: Renderer;
  controllers: Controller[] = [];
  declare props: PropStore;
  mount: Mount | undefined;
  loading: Promise<void> | undefined;
  pending: Promise<void> | undefined;
  #isUpdating = false;
  /** One bit for each feature that has a controller here, so a list may have 32. */
  #attached = 0;

  constructor(
    readonly element: UpdatingElement,
    readonly definition: ElementDefinition,
  ) {
    this.renderer = definition.platform.createRenderer(this);
    this.#attach();
    if (definition.hasBeenReread) this.#catchUpOnAttributes();
  }

  connected(): void {
    this.notify('hostConnected');
    this.element.requestUpdate();
  }

  /** The update runs a microtask later, so a moved element keeps its component. */
  disconnected(): void {
    this.notify('hostDisconnected');
    this.element.requestUpdate();
  }

  update(): void {
    // A test runner has taken the document away.
    if (isServer()) return;
    this.#isUpdating = true;
    try {
      if (this.element.isConnected) this.render();
      else if (this.mount?.outlivesRemoval) this.renderer.render(this.mount);
      else this.#unmount();
    } catch (error) {
      this.fail(error);
    } finally {
      this.#isUpdating = false;
    }
  }

  notify<Hook extends keyof Controller>(hook: Hook, ...args: HookArguments<Hook>): boolean;
  // An indexed loop with no rest parameter makes creating many elements measurably faster.
  notify(hook: keyof Controller, first?: unknown, second?: unknown): boolean {
    const controllers = this.controllers as Record<
      typeof hook,
      ((...args: unknown[]) => unknown) | undefined
    >[];
    let isAccepted = true;
    for (let index = 0; index < controllers.length; index++)
      if (controllers[index]![hook]?.(this, first, second) === false) isAccepted = false;
    return isAccepted;
  }

  observeAllAttributes(): void {
    if (isServer()) return;
    (attributeObserver ??= new MutationObserver(onAttributes)).observe(this.element, { attributes: true });
  }

  /** Starts to observe all attributes, and reports the current ones. */
  #catchUpOnAttributes(): void {
    this.observeAllAttributes();
    for (const name of this.element.getAttributeNames()) this.unobservedChanged(name);
  }

  takeAttributeChanges(): void {
    if (attributeObserver) onAttributes(attributeObserver.takeRecords());
  }

  unobservedChanged(name: string): void {
    const { observedAttributes } = this.element.constructor as { observedAttributes?: string[] };
    if (!observedAttributes?.includes(name))
      this.notify('attributeChanged', name, this.element.getAttribute(name));
  }

  flush(): void {
    // A listener may use the element in the middle of a render, if the component emits while it mounts.
    if (this.element.isConnected && !this.#isUpdating) this.element.performUpdate();
  }

  remount(): void {
    this.#unmount();
    if (this.element.isConnected) this.render();
  }

  redefine(): void {
    const { controllers: earlier, element } = this;
    this.takeAttributeChanges();
    this.notify('redefined');
    this.#attach();
    for (const controller of this.controllers)
      if (element.isConnected && !earlier.includes(controller)) controller.hostConnected?.(this);
    this.#catchUpOnAttributes();
    element.requestUpdate();
  }

  fail(error: unknown): void {
    report(this.element.localName, error);
  }

  /** Asks each feature that has no controller yet, and keeps them all in the features' order. */
  #attach(): void {
    const controllers: Controller[] = [];
    let kept = 0;
    this.definition.features.forEach((feature, index) => {
      const controller = this.#attached & (1 << index) ? this.controllers[kept++] : feature.attach?.(this);
      if (!controller) return;
      this.#attached |= 1 << index;
      controllers.push(controller);
    });
    // A copy uses less memory than an array that has grown by `push`.
    this.controllers = controllers.slice();
  }

  render(): void {
    if (!this.definition.component) return;
    const mount = (this.mount ??= this.#prepareMount());
    if (!mount) return;
    const rendering: Rendering = { props: {}, attrs: undefined, slots: undefined };
    this.notify('willRender', rendering);
    this.renderer.render(mount, rendering);
    this.notify('didRender');
  }

  #prepareMount(): Mount | undefined {
    const mount: Mount = { wrappers: NO_WRAPPERS, context: undefined };
    this.controllers.forEach((controller) => mount.waitFor || controller.willMount?.(this, mount));
    if (!mount.waitFor) return mount;
    const pending = (this.pending = mount.waitFor.then(() => {
      if (this.pending === pending) this.pending = undefined;
      this.element.requestUpdate();
    }));
    return undefined;
  }

  #unmount(): void {
    if (!this.mount) return;
    this.mount = undefined;
    this.renderer.destroy();
    this.notify('didUnmount');
  }
}
