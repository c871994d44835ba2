import { defineBuiltIn, type BuiltIn } from '../../elements/built-in.js';
import { WILL_LEAVE } from '../../elements/shared/service-events.js';
import { restoreAfterMorphs } from '../dom/lifecycle/morphs.js';
import { claim } from '../dom/lifecycle/snapshots.js';
import { ModalGuest } from '../dom/other-modals/guest.js';
import { pageBody, whenBody } from '../dom/page/body.js';
import { appendTo } from '../dom/page/insert.js';
import { CreatedElement, type CreateOptions } from './created.js';
import type { Handle } from './handle.js';

export type BuiltInHandle = Handle<CreateOptions, unknown>;

type Insert = (body: ParentNode, element: HTMLElement) => void;

/** Creates a built-in element for a service, which alone decides when it closes: `closeAll` and `single` pass it by. */
export const showBuiltIn = (builtIn: BuiltIn, options: CreateOptions): BuiltInHandle =>
  createBuiltIn(builtIn, options).handle;

/** `showBuiltIn` for an element in the body. After a morph has removed it, `insert` puts it back. */
export const showInBody = (
  builtIn: BuiltIn,
  options: CreateOptions,
  insert: Insert = appendTo,
): BuiltInHandle => createInBody(builtIn, options, insert).handle;

/** `showInBody` for an element that opens a modal, which has to get along with the page's own. */
export function showModalBuiltIn(builtIn: BuiltIn, options: CreateOptions): BuiltInHandle {
  const created = createInBody(builtIn, options, appendTo);
  const guest = new ModalGuest(created.handle.element!);
  created.listings.push(() => guest.stop());
  return created.handle;
}

function createInBody(builtIn: BuiltIn, options: CreateOptions, insert: Insert): CreatedElement<unknown> {
  const created = createBuiltIn(builtIn, options);
  const element = created.handle.element!;
  const stopWaiting = whenBody(() =>
    created.listings.push(restoreAfterMorphs(element, (body) => insert(body, element))),
  );
  if (stopWaiting) created.listings.push(stopWaiting);
  return created;
}

function createBuiltIn(builtIn: BuiltIn, options: CreateOptions): CreatedElement<unknown> {
  const created = new CreatedElement(defineBuiltIn(builtIn), options, pageBody);
  const element = created.handle.element!;
  claim(element);
  created.listings.push(() => element.dispatchEvent(new Event(WILL_LEAVE)));
  return created;
}
