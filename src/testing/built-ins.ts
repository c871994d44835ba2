// The built-in elements in the page, from any copy of the library and under any prefix.
import type { Question } from '../../elements/dialog/types.js';
import { builtInRegistry } from '../dom/lifecycle/connection.js';
import { isManaged } from '../dom/lifecycle/snapshots.js';

export type BuiltInElement = HTMLElement & {
  readonly updateComplete: Promise<boolean>;
  readonly subtitle?: string;
  readonly message?: string;
  readonly type?: string;
  readonly text?: string;
  /** Holds the markup while the user's view shows it. */
  readonly viewContent?: HTMLElement;
  readonly question?: Question;
};

/** Oldest first. */
export const visible = (name: string): BuiltInElement[] =>
  [...builtInRegistry().connected].filter(
    (element): element is BuiltInElement => element.localName.endsWith(`-${name}`) && !element.hidden,
  );

/** Like `visible`, but without the tags that are written in the page. */
export const madeByCalls = (name: string): BuiltInElement[] => visible(name).filter(isManaged);
