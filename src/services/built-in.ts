import { defineBuiltIn, type BuiltIn } from '../../elements/built-in.js';
import { claim } from '../dom/snapshots.js';
import { Created, type CreateOptions } from './created.js';
import type { Handle } from './handle.js';

export type Shown<Result = unknown> = Handle<CreateOptions, Result | undefined>;

/** Creates a built-in element for a service, which alone decides when it closes: `closeAll` and `single` pass it by. */
export function showBuiltIn<Result>(builtIn: BuiltIn, options: CreateOptions): Shown<Result> {
  const { handle } = new Created<Result>(defineBuiltIn(builtIn), options);
  claim(handle.element!);
  return handle;
}
