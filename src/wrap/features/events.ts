import { camelize, hyphenate } from '../../common/names.js';
import { DECLARATIONS, declared, entriesOf, type Declarations } from '../../vue/component.js';
import type { Controller, Feature } from '../feature.js';

export interface EventsOptions {
  /** How each event is dispatched. All three flags are false by default. */
  events?: Declarations<EventInit>;
  /**
   * `'value'`: one argument as itself, several as an array. `'array'`: always an array.
   * @default 'value'
   */
  detail?: 'value' | 'array';
}

const controller: Controller<EventsOptions> = {
  emitted({ element, definition, props: store }, name, args) {
    const { model, props, events, options } = definition;
    const detail = options.detail === 'array' || args.length > 1 ? args : args[0];
    const dispatch = (type: string, defaults?: EventInit): boolean => {
      const init = { ...defaults, ...(events.get(hyphenate(type)) ?? events.get(camelize(type))), detail };
      return element.dispatchEvent(new CustomEvent(type, init));
    };

    const isModelChange = name === model?.event;
    const prop = props.get(isModelChange ? model.prop : camelize(/^update:(.+)/.exec(name)?.[1] ?? ''));
    // An emptied field has no value. Left unset, the prop would get its default, and put that into the field.
    const isEmptied =
      args[0] === '' && prop?.types.length && !prop.types.some((type) => /^(String|Boolean)$/.test(type));
    if (prop) store.write(prop, isEmptied ? null : args[0]);

    // A change of the model fires `input`, so the component's own `input` would be a second one.
    if (name === 'input' && model && !isModelChange) return true;
    const results = [...new Set([name, hyphenate(name)])].map((type) => dispatch(type));
    if (isModelChange && name !== 'input') dispatch('input', { bubbles: true, composed: true });
    return !results.includes(false);
  },
};

/** Turns what the component emits into DOM events. */
export const events: Feature<EventsOptions> = {
  options: {
    events: DECLARATIONS,
    detail: ['value or array', (value) => value === 'value' || value === 'array'],
  },
  define({ events, component, options }) {
    for (const [name] of declared(component, 'emits')) events.set(name, undefined);
    for (const [name, init] of entriesOf(options.events)) events.set(name, init);
  },
  attach: () => controller,
};
