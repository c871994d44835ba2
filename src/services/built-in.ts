import { defineBuiltIn, type BuiltIn } from '../../elements/built-in.js';
import { claim } from '../dom/snapshots.js';
import { create, unlist, type CreateOptions } from './create.js';
import type { Handle } from './handle.js';

export type Shown<Result = unknown> = Handle<CreateOptions, Result | undefined>;

/** Creates a built-in element for a service, which alone decides when it closes. */
export function showBuiltIn<Result>(builtIn: BuiltIn, options: CreateOptions): Shown<Result> {
  const shown = create<Result>(defineBuiltIn(builtIn), options);
  unlist(shown);
  claim(shown.element!);
  return shown;
}
