import type { Dictionary } from '../src/common/types.js';
import type { Feature, Limit } from '../src/wrap/feature.js';

/** A feature that warns of a value outside a prop's list or range, and keeps the last good one. */
export const limits = (byProp: Dictionary<Limit>): Feature => ({
  define({ props }) {
    for (const [name, limit] of Object.entries(byProp)) props.set(name, { ...props.get(name)!, limit });
  },
});

/** In any letter case. */
export const oneOfWords = (words: readonly string[]): Limit => ({
  accepts: `one of ${words.join(', ')}`,
  read: (value) => words.find((word) => word === String(value).trim().toLowerCase()),
});

export const between = (least: number, most: number): Limit => ({
  accepts: `a number from ${least} to ${most}`,
  read: (value) => (typeof value === 'number' && value >= least && value <= most ? value : undefined),
});
