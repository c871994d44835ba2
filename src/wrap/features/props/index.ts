import { DECLARATIONS, declared } from '../../../vue/component.js';
import type { Definition, Feature, Prop } from '../../feature.js';
import { addAccessors } from './accessors.js';
import { describeProps, type PropsOption } from './describe.js';
import { PropValues } from './values.js';

export interface PropsOptions {
  /** Adds props, or changes the type, attribute or reflection of the component's own. */
  props?: PropsOption;
}

/** HTML lower-cases `userName="…"`, so that spelling is an attribute too. */
function attributesOf({ name, attribute }: Prop): string[] {
  if (!attribute) return [];
  const isDefault = attribute.replaceAll('-', '') === name.toLowerCase();
  return isDefault && !/^on[A-Z]/.test(name) ? [name.toLowerCase(), attribute] : [attribute];
}

function index({ props, properties, attributes, model }: Definition): void {
  const all = [...props.values()];
  // Later entries overwrite earlier ones: first the lower-case spellings, then `value` for the model, then the
  // declared names.
  for (const prop of all) for (const name of attributesOf(prop)) attributes.set(name, prop);
  if (model) for (const names of [properties, attributes]) names.set('value', props.get(model.prop)!);
  for (const prop of all) {
    properties.set(prop.name, prop);
    if (prop.attribute) attributes.set(prop.attribute, prop);
  }
}

/** Makes each prop a property and an attribute of the element. */
export const props: Feature<PropsOptions> = {
  options: { props: DECLARATIONS },
  define(definition) {
    const { component, options, platform, props } = definition;
    for (const prop of describeProps(declared(component, 'props'), options.props)) props.set(prop.name, prop);
    const model = platform.modelOf(component ?? {});
    definition.model = props.has(model.prop) ? model : undefined;
  },
  finish(definition) {
    index(definition);
    addAccessors(definition);
  },
  attach: (host) => (host.props = new PropValues(host)),
};
