import { camelize, hyphenate } from '../common/names.js';
import { entriesOf } from '../vue/component.js';
import type { ElementOptions, PropOptions } from './types.js';

export interface Prop {
  readonly name: string;
  /** Constructor names in declared order. Empty where the type is unknown. */
  readonly types: string[];
  readonly attribute: string | undefined;
  readonly reflect: boolean;
  /** The element has it, but the component did not ask for it. */
  readonly hostOnly?: boolean;
}

/** Joins what the component declares with the `props` option, which wins. */
export function describeProps(
  declarations: [string, unknown?][],
  option: ElementOptions['props'],
): Map<string, Prop> {
  const details = new Map<string, PropOptions>();
  for (const [name, declaration] of declarations) {
    const type = (declaration as PropOptions | undefined)?.type ?? declaration;
    details.set(camelize(name), { type: type as PropOptions['type'] });
  }
  for (const [name, given] of entriesOf(option)) {
    details.set(camelize(name), { ...details.get(camelize(name)), ...given });
  }

  const props = new Map<string, Prop>();
  for (const [name, { type, attribute = true, reflect = false }] of details) {
    props.set(name, {
      name,
      types: [type].flat().flatMap((each) => (typeof each === 'function' ? (each as () => void).name : [])),
      attribute: attribute === true ? hyphenate(name) : attribute ? attribute.toLowerCase() : undefined,
      reflect,
    });
  }
  return props;
}
