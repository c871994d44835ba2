import { report } from '../common/errors.js';
import { isServer } from '../common/page-state.js';
import type { ElementDefinition } from './definition.js';
import {
  hostOf,
  type Controller,
  type Host,
  type Mount,
  type PropStore,
  type Renderer,
  type UpdatingElement,
  type View,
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
  /** One place for each feature. */
  readonly controllers: (Controller | undefined)[];
  declare props: PropStore;
  mount: Mount | undefined;
  loading: Promise<void> | undefined;
  pending: Promise<void> | undefined;
  #isUpdating = false;

  constructor(
    readonly element: UpdatingElement,
    readonly definition: ElementDefinition,
  ) {
    this.renderer = definition.platform.createRenderer(this);
    this.controllers = definition.features.map((feature) => feature.attach?.(this));
    if (definition.hasBeenReread) this.#catchUpOnAttributes();
  }

  connected(): void {
    this.controllers.forEach((controller) => controller?.hostConnected?.(this));
    this.element.requestUpdate();
  }

  /** The update comes a microtask later, by when a moved element is back. */
  disconnected(): void {
    this.controllers.forEach((controller) => controller?.hostDisconnected?.(this));
    this.element.requestUpdate();
  }

  update(): void {
    // A test runner has taken the document away.
    if (isServer()) return;
    this.#isUpdating = true;
    try {
      if (this.element.isConnected) this.#render();
      else if (this.mount?.outlivesRemoval) this.renderer.render(this.mount);
      else this.#unmount();
    } catch (error) {
      this.fail(error);
    } finally {
      this.#isUpdating = false;
    }
  }

  attributeChanged(name: string, text: string | null): void {
    this.controllers.forEach((controller) => controller?.attributeChanged?.(this, name, text));
  }

  observeAllAttributes(): void {
    (attributeObserver ??= new MutationObserver(onAttributes)).observe(this.element, { attributes: true });
  }

  /** Reports the attributes that the element has already, too. */
  #catchUpOnAttributes(): void {
    this.observeAllAttributes();
    for (const name of this.element.getAttributeNames()) this.unobservedChanged(name);
  }

  takeAttributeChanges(): void {
    if (attributeObserver) onAttributes(attributeObserver.takeRecords());
  }

  unobservedChanged(name: string): void {
    const { observedAttributes } = this.element.constructor as { observedAttributes?: string[] };
    if (!observedAttributes?.includes(name)) this.attributeChanged(name, this.element.getAttribute(name));
  }

  flush(): void {
    // A listener may use the element in the middle of a render, if the component emits while it mounts.
    if (this.element.isConnected && !this.#isUpdating) this.element.performUpdate();
  }

  remount(): void {
    this.#unmount();
    if (this.element.isConnected) this.#render();
  }

  redefine(): void {
    const { controllers, element } = this;
    this.takeAttributeChanges();
    this.definition.features.forEach((feature, index) => {
      if (controllers[index]) return controllers[index].redefined?.(this);
      controllers[index] = feature.attach?.(this);
      if (element.isConnected) controllers[index]?.hostConnected?.(this);
    });
    this.#catchUpOnAttributes();
    element.requestUpdate();
  }

  fail(error: unknown): void {
    report(this.element.localName, error);
  }

  #render(): void {
    if (!this.definition.component) return;
    const mount = (this.mount ??= this.#prepareMount());
    if (!mount) return;
    const view: View = { props: {}, attrs: undefined, slots: undefined };
    this.controllers.forEach((controller) => controller?.willRender?.(this, view));
    this.renderer.render(mount, view);
    this.controllers.forEach((controller) => controller?.didRender?.(this));
  }

  #prepareMount(): Mount | undefined {
    const mount: Mount = { wrappers: NO_WRAPPERS, context: undefined };
    this.controllers.forEach((controller) => mount.waitFor || controller?.willMount?.(this, mount));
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
    this.controllers.forEach((controller) => controller?.didUnmount?.(this));
  }
}
