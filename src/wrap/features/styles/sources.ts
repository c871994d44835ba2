import { IMPORTED_STYLES } from '../../../common/build-keys.js';
import { memo } from '../../../common/memo.js';
import { optionsChain } from '../../../vue/component.js';
import type { Definition } from '../../feature.js';

export type StyleSource = string | CSSStyleSheet;

let byComponent = new WeakMap<object, StyleSource[]>();

export const stylesOf = (component: object): StyleSource[] =>
  memo(byComponent, component, () => optionsChain(component).flatMap((options) => options.styles ?? []));

/** Call it after a hot reload. */
export const forgetStyles = (): void => void (byComponent = new WeakMap());

/** All the CSS of an element that has rendered `components`, in the order of the cascade. The server uses it too. */
export function styleSourcesOf(
  { component, options }: Definition<{ styles?: StyleSource | readonly StyleSource[] }>,
  components: object[],
): StyleSource[] {
  const imported: StyleSource[] = Reflect.get(component ?? {}, Symbol.for(IMPORTED_STYLES)) ?? [];
  return imported.concat(...components.map(stylesOf), options.styles ?? []);
}
