import { warnOnce } from '../common/errors.js';
import { becomesMarkup } from '../common/markup.js';
import { camelize } from '../common/names.js';
import type { Dictionary } from '../common/types.js';
import { declared } from '../vue/component.js';

/**
 * Drops the values that Vue would run as script or parse as HTML. Vue passes every undeclared prop on to the root
 * element.
 */
export function withoutMarkup(component: object, values: Dictionary = {}): Dictionary {
  const isDeclared = (name: string): boolean =>
    declared(component, 'props').some(([prop]) => camelize(prop) === camelize(name));
  const kept = { ...values };
  for (const name of Object.keys(values).filter(
    (each) => becomesMarkup(each, values[each]) && !isDeclared(each),
  )) {
    warnOnce(
      `createAPI(): "${name}" is no prop of the component, and is left out, since it would become markup`,
    );
    delete kept[name];
  }
  return kept;
}
