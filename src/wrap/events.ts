import { camelize, hyphenate } from '../common/names.js';
import type { Binding } from './binding.js';

/** Turns what a component emits into DOM events. False if a listener cancelled one. */
export function dispatchEmit(
  { element, definition, values }: Binding,
  name: string,
  args: unknown[],
): boolean {
  const { model, props, events, options } = definition;
  const detail = options.detail === 'array' || args.length > 1 ? args : args[0];
  const dispatch = (type: string, defaults?: EventInit): boolean => {
    const init = { ...defaults, ...(events.get(hyphenate(type)) ?? events.get(camelize(type))), detail };
    return element.dispatchEvent(new CustomEvent(type, init));
  };

  const isModelChange = name === model?.event;
  const prop = props.get(isModelChange ? model.prop : camelize(/^update:(.+)/.exec(name)?.[1] ?? ''));
  if (prop) values.write(prop, args[0]);

  // A change of the model fires `input`, so the component's own `input` would be a second one.
  if (name === 'input' && model && !isModelChange) return true;
  const results = [...new Set([name, hyphenate(name)])].map((type) => dispatch(type));
  if (isModelChange && name !== 'input') dispatch('input', { bubbles: true, composed: true });
  return !results.includes(false);
}
