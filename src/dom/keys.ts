// Keys that belong to an input method or to a text field are not ours.
import { originOf } from './listen.js';
import { matches } from './query/tree.js';

const TEXT_FIELDS =
  'textarea, input:not([type=button], [type=submit], [type=reset], [type=checkbox], [type=radio])';

/**
 * Whether an input method is composing text. Safari ends the composition before its last `keydown`, and only key code
 * 229 shows it.
 */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229;

export const isTextField = (element: HTMLElement): boolean =>
  matches(element, TEXT_FIELDS) || !!element.isContentEditable;

export const isInTextField = (event: Event): boolean => isTextField(originOf(event));

/**
 * Whether `event` is an Escape that may close something. One that ends a composition or clears a search field may not.
 */
export function isClosingEscape(event: KeyboardEvent): boolean {
  const origin = originOf(event) as HTMLInputElement;
  return (
    event.key === 'Escape' && !isComposing(event) && !(matches(origin, 'input[type=search]') && origin.value)
  );
}
