import type { Dictionary } from '../../common/types.js';

/** Sets properties of an object that is not ours, and can put back what its owner last gave them. */
export class Overrides {
  readonly #target: Dictionary;
  readonly #written = new Map<string, { theirs: unknown; ours: unknown }>();

  constructor(target: object) {
    this.#target = target as Dictionary;
  }

  /** Replaces the previous `values`. A property that is undefined or missing gets its owner's value back. */
  apply(values: Dictionary): void {
    const target = this.#target;
    for (const key of new Set([...this.#written.keys(), ...Object.keys(values)])) {
      const last = this.#written.get(key);
      const theirs = last && last.ours === target[key] ? last.theirs : target[key];
      if (values[key] !== undefined) {
        target[key] = values[key];
        this.#written.set(key, { theirs, ours: target[key] });
      } else if (this.#written.delete(key)) {
        target[key] = theirs;
      }
    }
  }
}
