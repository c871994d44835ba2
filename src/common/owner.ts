import { runAll, subscribe } from './callbacks.js';
import type { Cleanup } from './types.js';

/** `inactive` means that `<keep-alive>` has deactivated the component. `gone` means that it is unmounted. */
export type OwnerState = 'active' | 'inactive' | 'gone';

/** The component that made a call. Services watch its state to end its calls, and so need no Vue themselves. */
export class Owner {
  readonly #listeners = new Set<() => void>();

  constructor(
    public state: OwnerState,
    /** The Vue instance. Vue content in a call gets its context from this. */
    readonly component?: object,
    /** Gives the root node of its app, once there is one. */
    readonly findAppNode?: () => Node | null | undefined,
    /** Gives its own root node, unless it is the root of its app. */
    readonly findNode?: () => Node | null | undefined,
  ) {}

  become(state: OwnerState): void {
    if (this.state === state || this.state === 'gone') return;
    this.state = state;
    runAll(this.#listeners);
  }

  watch(listener: () => void): Cleanup {
    return subscribe(this.#listeners, listener);
  }
}

/**
 * Whether the owner's dialogs must close. They also close while its sub-app is out of the page, or they would block
 * the shell.
 */
export const endsDialogs = (owner: Owner & { isDetached?: boolean }): boolean =>
  owner.state === 'gone' || !!owner.isDetached;

/** A call without an owner is always active. */
export const isActive = (owner: Owner | undefined): boolean => !owner || owner.state === 'active';
