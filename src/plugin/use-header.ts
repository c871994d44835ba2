import { headerFor } from '../services/header/index.js';
import { checkHeader, type HeaderInput } from '../services/header/options.js';
import type { Caller } from '../services/vue-content.js';

/** In `setup()`: sets the header, and sets it again whenever the state that `source` reads changes. */
export type UseHeader = (source: (() => HeaderInput) | { readonly value: HeaderInput } | HeaderInput) => void;

interface Reactivity {
  unref(value: unknown): unknown;
  watch(
    getter: () => HeaderInput,
    callback: (value: HeaderInput) => unknown,
    options: { immediate: true },
  ): unknown;
}

export function followHeader(
  { watch, unref }: Reactivity,
  caller: Caller,
  source: Parameters<UseHeader>[0],
): void {
  // Checking reads every option, which is what makes the watcher depend on them.
  const read = (): HeaderInput =>
    checkHeader(typeof source === 'function' ? source() : (unref(source) as HeaderInput));
  watch(read, headerFor(caller), { immediate: true });
}
