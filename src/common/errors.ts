const SIGNATURE = '[vue-element-bridge]';
const warned = new Set<string>();

/** Throws a `TypeError` for bad input. Call it before anything on the page has changed. */
export function refuse(message: string, cause?: unknown): never {
  throw new TypeError(`${SIGNATURE} ${message}`, cause === undefined ? undefined : { cause });
}

export function warnOnce(message: string, key: string = message): void {
  if (warned.has(key)) return;
  warned.add(key);
  console.warn(`${SIGNATURE} ${message}`);
}

/** Creates an error whose message starts with the library's name. */
export const failure = (message: string, options?: ErrorOptions): Error =>
  new Error(`${SIGNATURE} ${message}`, options);

/** Reports `error` as an uncaught one, or logs it where there is no way to. */
export function reportUncaught(error: unknown): void {
  if (typeof reportError === 'function') reportError(error);
  else console.error(error);
}

/** Reports an element's failure, which has no caller to throw to, as an uncaught error would be. */
export function report(tag: string, cause: unknown): void {
  reportUncaught(failure(`<${tag}> failed: ${String(cause)}`, { cause }));
}

/** Runs a user's callback so that its failure cannot stop our clean-up. */
export function attempt<Result>(callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch (error) {
    reportUncaught(error);
  }
}

/** A short rendering of any value, for error messages. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  return Object(value) === value ? Object.prototype.toString.call(value) : String(value);
}

/** `instanceof` is false for an error from another window, so this checks the object's type name too. */
const isError = (value: unknown): value is Error =>
  value instanceof Error || /Error]|Exception]/.test(Object.prototype.toString.call(value));

/** The text of an error, or of any other object with a text `message`. Anything else, nodes too, is left as it is. */
export function readMessage(value: unknown): unknown {
  if (isError(value)) return value.message || value.name;
  const { message, nodeType } = Object(value) as { message?: unknown; nodeType?: unknown };
  return typeof message === 'string' && !nodeType ? message : value;
}
