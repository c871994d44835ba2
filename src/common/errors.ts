const SIGNATURE = '[vue-element-bridge]';
const warned = new Set<string>();

/** Refuses bad input. Call it before anything on the page has changed. */
export function refuse(message: string, cause?: unknown): never {
  throw new TypeError(`${SIGNATURE} ${message}`, cause === undefined ? undefined : { cause });
}

export function warnOnce(message: string, key: string = message): void {
  if (warned.has(key)) return;
  warned.add(key);
  console.warn(`${SIGNATURE} ${message}`);
}

/** Reports an element's failure, which has no caller to throw to, as an uncaught error would be. */
export function report(tag: string, cause: unknown): void {
  reportError(new Error(`${SIGNATURE} <${tag}> failed: ${String(cause)}`, { cause }));
}

/** Runs a user's callback so that its failure cannot stop our clean-up. */
export function attempt<Result>(callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch (error) {
    reportError(error);
  }
}

/** A short rendering of any value, for error messages. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}
