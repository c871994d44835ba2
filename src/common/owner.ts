import { runAll, subscribe } from './callbacks.js';
import type { Cleanup } from './types.js';

/** `inactive` is a component that `<keep-alive>` has put aside. */
export type OwnerState = 'active' | 'inactive' | 'gone';

/** The life of a calling component, in terms that need no Vue. */
export class Owner {
  readonly #listeners = new Set<() => void>();

  constructor(
    public state: OwnerState,
    /** Its Vue instance, for content to have its context. */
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

/** A dialog would block the whole shell, so it does not wait for a sub-app that is out of the page to come back. */
export const endsDialogs = (owner: Owner & { isDetached?: boolean }): boolean =>
  owner.state === 'gone' || !!owner.isDetached;

/** A call without an owner is always active. */
export const isActive = (owner: Owner | undefined): boolean => !owner || owner.state === 'active';
