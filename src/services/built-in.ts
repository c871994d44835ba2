import { defineBuiltIn, type BuiltIn } from '../../elements/built-in.js';
import { WILL_LEAVE } from '../../elements/shared/service-events.js';
import { restoreAfterMorphs } from '../dom/lifecycle/morphs.js';
import { markManaged } from '../dom/lifecycle/snapshots.js';
import { DialogPlacement } from '../dom/other-modals/placement.js';
import { pageBody, whenBody } from '../dom/page/body.js';
import { appendTo } from '../dom/page/insert.js';
import { CreatedElement, type CreateOptions } from './created-element.js';
import type { Handle } from './handle.js';

export type BuiltInHandle = Handle<CreateOptions, unknown>;

type Insert = (body: ParentNode, element: HTMLElement) => void;

/** Creates a built-in element for a service. Only that service closes it; `closeAll` and `single` ignore it. */
export const showBuiltIn = (builtIn: BuiltIn, options: CreateOptions): BuiltInHandle =>
  createBuiltIn(builtIn, options).handle;

/** `showBuiltIn` for an element in the body. After a morph has removed it, `insert` puts it back. */
export const showInBody = (
  builtIn: BuiltIn,
  options: CreateOptions,
  insert: Insert = appendTo,
): BuiltInHandle => createInBody(builtIn, options, insert).handle;

/** `showInBody` for an element that opens a modal. It moves into a modal of the page if one is open. */
export function showModalBuiltIn(builtIn: BuiltIn, options: CreateOptions): BuiltInHandle {
  const created = createInBody(builtIn, options, appendTo);
  const placement = new DialogPlacement(created.handle.element!);
  created.cleanups.push(() => placement.stop());
  return created.handle;
}

function createInBody(builtIn: BuiltIn, options: CreateOptions, insert: Insert): CreatedElement<unknown> {
  const created = createBuiltIn(builtIn, options);
  const element = created.handle.element!;
  const stopWaiting = whenBody(() =>
    created.cleanups.push(restoreAfterMorphs(element, (body) => insert(body, element))),
  );
  if (stopWaiting) created.cleanups.push(stopWaiting);
  return created;
}

function createBuiltIn(builtIn: BuiltIn, options: CreateOptions): CreatedElement<unknown> {
  const created = new CreatedElement(defineBuiltIn(builtIn), options, pageBody);
  const element = created.handle.element!;
  markManaged(element);
  created.cleanups.push(() => element.dispatchEvent(new Event(WILL_LEAVE)));
  return created;
}
