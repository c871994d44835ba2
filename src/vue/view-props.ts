import { warnOnce } from '../common/errors.js';
import { camelize } from '../common/names.js';
import type { Dictionary } from '../common/types.js';
import type { ViewState } from '../common/views.js';
import { declared } from './component.js';

/** What a view's component gets. Anything that it does not declare would become an attribute of its root element. */
export function declaredProps(component: object, { values, props = {} }: ViewState): Dictionary {
  const names = declared(component, 'props').map(([name]) => camelize(name));
  for (const name of Object.keys(props).filter((each) => !names.includes(camelize(each))))
    warnOnce(`"props" has "${name}", which the view does not declare, so it is left out`);
  return Object.fromEntries(
    Object.entries({ ...values, ...props }).filter(([name]) => names.includes(camelize(name))),
  );
}
