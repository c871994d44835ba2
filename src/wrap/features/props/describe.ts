import { camelize, hyphenate } from '../../../common/names.js';
import { entriesOf, type Declarations } from '../../../vue/component.js';
import type { Prop } from '../../feature.js';

/** `String`, `Number`, `Boolean`, `Date`, `Array`, `Object` or any other constructor. */
type PropType = { readonly name: string };

export interface PropOptions {
  /** Restores a type that a production build erased. */
  type?: PropType | readonly PropType[];
  /**
   * Another attribute name, in lower case, or `false` for none.
   * @default the prop's name in kebab-case
   */
  attribute?: string | boolean;
  /**
   * Writes the value back to the attribute.
   * @default false
   */
  reflect?: boolean;
}

export type PropsOption = Declarations<PropOptions>;

const namesOf = (type: PropOptions['type']): string[] =>
  [type].flat().flatMap((each) => (typeof each === 'function' ? (each as PropType).name : []));

/** Joins what the component declares with the `props` option, which wins. */
export function describeProps(declarations: [string, unknown?][], option: PropsOption | undefined): Prop[] {
  const details = new Map<string, PropOptions>();
  const add = (name: string, given: PropOptions | undefined): unknown =>
    details.set(camelize(name), { ...details.get(camelize(name)), ...given });
  // Vue takes a type, or an object that has one.
  for (const [name, given] of declarations)
    add(name, { type: (given as PropOptions)?.type ?? (given as PropType) });
  for (const [name, given] of entriesOf(option)) add(name, given);

  return [...details].map(([name, { type, attribute = true, reflect }]) => ({
    name,
    types: namesOf(type),
    attribute: attribute === true ? hyphenate(name) : attribute,
    reflect,
  }));
}
