// Hydration overwrites the values of fields. This file saves what the user has entered, and restores it afterwards.
import type { Cleanup } from '../../common/types.js';
import { listen } from '../listen.js';
import { createElement } from '../page/create-element.js';
import { matches } from '../query/tree.js';

type Field = HTMLInputElement | HTMLSelectElement;

const FIELDS = 'input, textarea, select';

/** Each member that holds a part of the field's state, with its value. */
function stateOf(field: Field): [holder: object, name: string, value: unknown][] {
  if ('options' in field) return [...field.options].map((option) => [option, 'selected', option.selected]);
  return /^(checkbox|radio)$/.test(field.type)
    ? [[field, 'checked', field.checked]]
    : [[field, 'value', field.value]];
}

/**
 * Compares the field with a copy that has been reset. The attributes are not enough, because the browser adjusts a
 * default that is missing or out of range.
 */
function isEdited(field: Field): boolean {
  // Skip unchecked radios. The checked one records the change.
  if (matches(field, '[type=radio]:not(:checked)')) return false;
  const form = createElement('form');
  const copy = form.appendChild(field.cloneNode(true) as Field);
  HTMLFormElement.prototype.reset.call(form);
  const defaults = stateOf(copy);
  return stateOf(field).some(([, , value], index) => value !== defaults[index]![2]);
}

/**
 * Records what the user has entered in `root`, until `stop`. `restore` writes it back and fires `input` and `change`.
 */
export function trackUserInput(root: ParentNode): { restore(): void; stop: Cleanup } {
  const entries = new Map<Field, ReturnType<typeof stateOf>>();
  const note = (field: Field): void => {
    // Deleting first keeps the map in the order of entry, so that the later of two radio buttons wins.
    entries.delete(field);
    entries.set(field, stateOf(field));
  };
  [...root.querySelectorAll<Field>(FIELDS)].filter(isEdited).forEach(note);

  return {
    stop: listen(
      root,
      'input',
      ({ target }) => matches(target as Node, FIELDS) && note(target as Field),
      true,
    ),
    restore() {
      for (const [field, state] of [...entries]) {
        // Writing the same text would move the caret.
        for (const [holder, name, value] of state)
          if (Reflect.get(holder, name) !== value) Reflect.set(holder, name, value);
        for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
      }
    },
  };
}
