import type { DialogKind } from '../../elements/dialog/types.js';
import type { ToastType } from '../../elements/toast/types.js';
import { label } from '../common/settings.js';
import { isManaged } from '../dom/lifecycle/snapshots.js';
import { isElement } from '../dom/query/tree.js';
import { madeByCalls, visible, type BuiltInElement } from './built-ins.js';

export interface Shown {
  header: { title: string; subtitle: string } | null;
  toasts: { message: string; type: ToastType; title: string }[];
  loaders: { text: string }[];
  dialogs: { kind: DialogKind; message: string; title: string }[];
}

/** The text of the markup in the default slot. It leaves out toasts that have been moved into a dialog. */
const markupOf = (element: BuiltInElement): string =>
  [...(element.viewContent ?? element).childNodes]
    .filter((node) => node.nodeType === Node.TEXT_NODE || (isElement(node) && !node.slot))
    .map(({ textContent }) => textContent)
    .join('')
    .replace(/\s+/g, ' ')
    .trim();

/**
 * What the calls show at this moment, oldest first. What is missing is ''.
 * @example expect(shown().toasts[0].message).toBe('Saved');
 */
export function shown(): Shown {
  const headers = visible('header');
  const header = headers.find((each) => !isManaged(each)) ?? headers[0];
  return {
    header: header ? { title: header.title ?? '', subtitle: header.subtitle ?? '' } : null,
    toasts: madeByCalls('toast').map((toast) => ({
      message: toast.message ?? markupOf(toast),
      type: toast.type as ToastType,
      title: toast.title ?? '',
    })),
    loaders: madeByCalls('loader').map((loader) => ({
      text: loader.text || markupOf(loader) || label('loading'),
    })),
    dialogs: madeByCalls('dialog').map((dialog) => ({
      kind: dialog.question!.kind,
      message: dialog.question!.message ?? markupOf(dialog),
      title: dialog.title ?? '',
    })),
  };
}
