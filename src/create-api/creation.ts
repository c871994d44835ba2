import { runAll, soon } from '../common/callbacks.js';
import { onCloseAll } from '../common/close-all.js';
import { refuse } from '../common/errors.js';
import { isActive } from '../common/owner.js';
import { isInSandbox } from '../common/page.js';
import type { Cleanup, Dictionary } from '../common/types.js';
import type { Adapter, CallingComponent, Mounted, MountRequest } from './adapter.js';
import type { CallConfig } from './config.js';
import { addControl } from './controls.js';
import { createHost, placeHost } from './host.js';
import type { RenderData, RenderFn } from './types.js';

/** One created component, from its host element to its removal. */
export class Creation implements MountRequest {
  readonly host: HTMLElement = createHost(this);
  data: RenderData;
  /** Each runs once, when the component has gone. */
  readonly cleanups: (Cleanup | undefined)[] = [];
  /** After `control`, these two also call the component's own `remove` and `show`. */
  remove: () => unknown = () => this.destroy();
  show: (() => unknown) | undefined;
  /** Settles the `open` that is waiting on this. */
  settle: (() => void) | undefined;
  isRemoved = false;
  #target: Element | undefined;
  #mounted: Mounted | undefined;
  #failure: [error: unknown] | undefined;
  #stopSyncing: Cleanup | undefined;

  /** Throws, and leaves nothing behind, if the component fails to mount. */
  constructor(
    adapter: Adapter,
    readonly component: object,
    readonly caller: CallingComponent | undefined,
    request: CallConfig,
    public renderFn: RenderFn | null,
  ) {
    this.data = request.data;
    this.#target = request.target;
    try {
      this.#mounted = adapter.mount(this);
      if (this.#failure) throw this.#failure[0];
      if (!this.instance?.$options)
        refuse('createAPI(): a functional or async component has no instance to return');
    } catch (error) {
      this.destroy();
      throw error;
    }
    this.#syncProps(request);
    this.instance.$updateProps = (props: Dictionary) => this.#write(props);
  }

  get instance(): Dictionary {
    return this.#mounted!.instance;
  }

  /**
   * Whether the page has removed the component. A deactivated caller or a sub-app that is kept alive does not count.
   */
  get isLost(): boolean {
    if (this.isRemoved || this.host.isConnected) return this.isRemoved;
    const owner = this.caller?.owner;
    const appNode = isInSandbox() && owner?.findAppNode?.();
    return isActive(owner) && !(appNode && !appNode.isConnected);
  }

  place(): void {
    placeHost(this.host, this.#target);
  }

  checkHost(): void {
    if (this.isLost) this.remove();
  }

  /** Adds `show`, `hide` and `remove`, and ties the component to its caller and to `closeAll`. */
  control(label: string): void {
    const { instance, host } = this;
    const chain = (own: () => void): Dictionary => {
      this.#mounted!.whenReady(own);
      return instance;
    };
    let isRemoving = false;
    this.show = addControl(label, instance, 'show', chain);
    addControl(label, instance, 'hide', chain);
    const remove = (this.remove = addControl(label, instance, 'remove', (own) => {
      if (isRemoving || this.isRemoved) return;
      isRemoving = true;
      try {
        own();
      } finally {
        this.destroy();
      }
    }));

    const owner = this.caller?.owner;
    // The host is removed and not only hidden. Otherwise a modal inside it would block the next page.
    if (!isActive(owner)) host.remove();
    this.cleanups.push(
      onCloseAll(remove),
      owner?.watch(() => {
        if (owner.state === 'gone') remove();
        else if (isActive(owner)) this.place();
        else host.remove();
      }),
    );
  }

  /** Keeps the component's state, and replaces its props, listeners and slots. */
  reuse(request: CallConfig, renderFn: RenderFn | null): void {
    this.settle?.();
    this.settle = undefined;
    this.data = request.data;
    this.renderFn = renderFn;
    if (request.target && request.target !== this.#target) {
      this.#target = request.target;
      this.place();
    }
    this.#syncProps(request);
    this.#mounted!.refresh(true);
  }

  failed(error: unknown): false | undefined {
    // Vue 3 may run `mounted` after the call has returned, when there is no one left to throw to.
    if (this.#mounted) return void soon(() => this.destroy());
    this.#failure ??= [error];
    return false;
  }

  destroy(): void {
    if (this.isRemoved) return;
    this.isRemoved = true;
    try {
      this.#mounted?.unmount();
    } finally {
      this.host.remove();
      runAll([this.#stopSyncing, ...this.cleanups, this.settle]);
    }
  }

  #write(props: Dictionary): void {
    if (this.isRemoved) return;
    Object.assign(this.data.props, props);
    this.#mounted!.refresh();
  }

  /** Writes only what has changed, so that the latest write to a prop wins. */
  #syncProps({ readSyncedProps, syncedProps }: CallConfig): void {
    this.#stopSyncing?.();
    this.#stopSyncing =
      readSyncedProps &&
      this.#mounted!.watch(readSyncedProps, (values) => {
        for (const name in { ...syncedProps, ...values }) {
          if (!Object.is(values[name], syncedProps[name])) this.#write({ [name]: values[name] });
        }
        syncedProps = values;
      });
  }
}
