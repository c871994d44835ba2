import { camelize, hyphenate } from '../common/names.js';
import { entriesOf } from '../vue/component.js';
import type { ElementOptions, PropOptions } from './types.js';

export interface Prop {
  readonly name: string;
  /** Constructor names in declared order. Empty where the type is unknown. */
  readonly types: string[];
  readonly attribute?: string | false;
  readonly reflect?: boolean;
  /** The element has it, but the component did not ask for it. */
  readonly hostOnly?: boolean;
}

/** Joins what the component declares with the `props` option, which wins. */
export function describeProps(
  declarations: [string, unknown?][],
  option: ElementOptions['props'],
): Map<string, Prop> {
  const details = new Map<string, PropOptions>();
  const add = (name: string, given: PropOptions | undefined): unknown =>
    details.set(camelize(name), { ...details.get(camelize(name)), ...given });
  for (const [name, given] of declarations)
    add(name, { type: (given as PropOptions)?.type ?? (given as never) });
  for (const [name, given] of entriesOf(option)) add(name, given);

  const props = new Map<string, Prop>();
  for (const [name, { type, attribute = true, reflect }] of details) {
    const types = [type]
      .flat()
      .flatMap((each) => (typeof each === 'function' ? (each as () => void).name : []));
    props.set(name, { name, types, attribute: attribute === true ? hyphenate(name) : attribute, reflect });
  }
  return props;
}
