import { warnOnce } from './errors.js';

/** The page's one header, stack of toasts or set of loaders, which the first copy of the library to need it has made. */
interface Shared {
  /** The options that it has learnt since the first release, which has no such list. */
  readonly serves?: readonly string[];
}

/** Warns of those among `names` that are given, and that `shared` is too old for. Returns `options` without them. */
export function servedBy<Options extends object>(
  shared: Shared,
  call: string,
  options: Options,
  names: readonly string[],
): Options {
  const unserved = names.filter((name) => name in Object(options) && !shared.serves?.includes(name));
  if (!unserved.length) return options;
  const served = { ...options };
  for (const name of unserved as (keyof Options & string)[]) {
    if (options[name])
      warnOnce(
        `${call}: "${name}" has no effect, since an older copy of the library on this page shows these`,
      );
    delete served[name];
  }
  return served;
}
