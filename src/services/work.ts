import { describe, refuse } from '../common/errors.js';

/** A promise, or a function that starts one. */
export type Work<Value> = PromiseLike<Value> | (() => Value | PromiseLike<Value>);

export function checkWork(call: string, work: unknown): void {
  if (typeof work !== 'function' && typeof (work as PromiseLike<unknown> | undefined)?.then !== 'function') {
    refuse(`${call}: the work must be a promise or a function; got ${describe(work)}`);
  }
}

/** A function that throws gives a rejected promise. */
export const startWork = async <Value>(work: Work<Value>): Promise<Value> =>
  typeof work === 'function' ? work() : work;
