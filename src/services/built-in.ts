import { defineBuiltIn, type BuiltIn } from '../../elements/built-in.js';
import { ModalGuest } from '../dom/other-modals/guest.js';
import { claim } from '../dom/lifecycle/snapshots.js';
import { Created, type CreateOptions } from './created.js';
import type { Handle } from './handle.js';

export type Shown<Result = unknown> = Handle<CreateOptions, Result | undefined>;

/** Creates a built-in element for a service, which alone decides when it closes: `closeAll` and `single` pass it by. */
export const showBuiltIn = <Result>(builtIn: BuiltIn, options: CreateOptions): Shown<Result> =>
  createBuiltIn<Result>(builtIn, options).handle;

/** `showBuiltIn` for an element that opens a modal, which has to get along with the page's own. */
export function showModalBuiltIn<Result>(builtIn: BuiltIn, options: CreateOptions): Shown<Result> {
  const created = createBuiltIn<Result>(builtIn, options);
  const guest = new ModalGuest(created.handle.element!);
  created.listings.push(() => guest.stop());
  return created.handle;
}

function createBuiltIn<Result>(builtIn: BuiltIn, options: CreateOptions): Created<Result> {
  const created = new Created<Result>(defineBuiltIn(builtIn), options);
  claim(created.handle.element!);
  return created;
}
