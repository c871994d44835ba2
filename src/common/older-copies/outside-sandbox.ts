// An older copy throws if it is called while a sandbox runs its app, because the sandbox then hands out a proxy as the
// parent of the root element. So each call into an older service waits for a task of its own.
import { memo } from '../memo.js';
import { endsDialogs, Owner } from '../owner.js';
import { pageGlobals } from '../page.js';
import type { Dictionary } from '../types.js';

interface OlderHandle {
  readonly element: HTMLElement | null;
  update(patch: unknown): void;
  close(): void;
  readonly closed: Promise<unknown>;
}

type Method = (options?: unknown, owner?: unknown) => OlderHandle;

/** `callback` must read no global, since that is how a sandbox learns that its app is running. */
const later = (callback: () => unknown): void => void pageGlobals().setTimeout(callback);

const delayedOwners = new WeakMap<Owner, object>();

const delayed = (owner: Owner | undefined): object | undefined =>
  owner &&
  memo(delayedOwners, owner, () => ({
    get state() {
      return owner.state;
    },
    get isDetached() {
      return endsDialogs(owner);
    },
    watch: (listener: () => void) => owner.watch(() => later(listener)),
  }));

function delayedHandle(start: () => OlderHandle): OlderHandle {
  let handle: OlderHandle | undefined;
  return {
    get element() {
      return handle?.element ?? null;
    },
    update: (patch) => later(() => handle?.update(patch)),
    close: () => later(() => handle?.close()),
    closed: new Promise((resolve) =>
      later(() => {
        try {
          handle = start();
        } finally {
          resolve(handle?.closed);
        }
      }),
    ),
  };
}

/** Wraps an older header, toast, loader or dialog service, so that each call runs in a later task. */
export function outsideSandbox(service: object): object {
  const methods = service as Dictionary<Method>;
  const showing = (name: string) => (options: unknown, owner?: Owner) => {
    const delayedOwner = delayed(owner);
    return delayedHandle(() => methods[name]!(options, delayedOwner));
  };
  return {
    serves: methods.serves,
    ...Object.fromEntries(['set', 'add', 'show', 'ask'].map((name) => [name, showing(name)])),
    dismiss: (id: unknown) => later(() => methods.dismiss!(id)),
    hide(owner?: Owner): void {
      const delayedOwner = delayed(owner);
      later(() => methods.hide!(delayedOwner));
    },
  };
}
