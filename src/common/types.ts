export type Cleanup = () => void;

export type Dictionary<Value = unknown> = Record<string, Value>;

/** A function with any parameters. */
export type Callback = (...args: never[]) => unknown;
