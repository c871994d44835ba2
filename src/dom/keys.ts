// Keys that belong to an input method or to a text field are not ours.
import { originOf } from './listen.js';
import { matches } from './query/tree.js';

const TEXT_FIELDS =
  'textarea, input:not([type=button], [type=submit], [type=reset], [type=checkbox], [type=radio])';

/** Safari ends the composition before its last `keydown`, which only the key code gives away. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

export const isTextField = (element: HTMLElement): boolean =>
  matches(element, TEXT_FIELDS) || !!element.isContentEditable;

export const isInTextField = (event: Event): boolean => isTextField(originOf(event));

/** Escape, unless it ends a composition or clears a search field. */
export function isFreeEscape(event: KeyboardEvent): boolean {
  const origin = originOf(event) as HTMLInputElement;
  return (
    event.key === 'Escape' && !isComposing(event) && !(matches(origin, 'input[type=search]') && origin.value)
  );
}
