import type { Owner } from '../common/owner.js';
import type { Cleanup, Dictionary } from '../common/types.js';
import type { RenderData, RenderFn } from './types.js';

/** The component that makes a call. */
export interface CallingComponent {
  readonly vm: object;
  readonly owner: Owner;
}

/** What an adapter renders for one call, and the callbacks by which it reports back. */
export interface MountRequest {
  readonly component: object;
  readonly host: HTMLElement;
  readonly caller: CallingComponent | undefined;
  data: RenderData;
  renderFn: RenderFn | null;
  /** Puts the host into the page. Call it before the component's `mounted` hook. */
  place(): void;
  /** The component threw while mounting. Returns false if that is dealt with, as `errorCaptured` does. */
  failed(error: unknown): false | undefined;
  /** Removes everything, without asking the component. */
  destroy(): void;
}

export interface Mounted {
  readonly instance: Dictionary;
  /** Renders the view again: at once, or with Vue's next batch. */
  refresh(now?: boolean): void;
  /** Calls back at each write that changes what `getter` reads. */
  watch(getter: () => Dictionary, callback: (values: Dictionary) => void): Cleanup;
  /** Runs `action` once the component's template refs are set. */
  whenReady(action: () => void): void;
  unmount(): void;
}

/** All that differs between Vue 2 and Vue 3. */
export interface Adapter {
  /** Undefined if `self` is no component instance. */
  callerOf(self: unknown): CallingComponent | undefined;
  /** The events that an `onName` key may listen to without the `events` option. Vue 3 does this itself. */
  eventsOf?(component: object): string[];
  /** The app's global properties, or Vue 2's prototype: where the plugin has put its members. */
  membersOf(caller: CallingComponent | undefined): object | undefined;
  isRef(value: unknown): boolean;
  mount(request: MountRequest): Mounted;
}
