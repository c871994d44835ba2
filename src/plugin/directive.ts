import type { Content } from '../common/content.js';
import { BusyElement } from '../services/loading/busy-element.js';
import { isOptions } from '../common/options.js';

export type LoadingValue = boolean | null | undefined | { active: unknown; text?: Content };

const busyElements = new WeakMap<Element, BusyElement>();

function update(element: Element, { value }: { value: LoadingValue }): void {
  const { active, text } = isOptions(value) ? value : { active: value, text: undefined };
  if (active && !busyElements.has(element)) busyElements.set(element, new BusyElement(element));
  busyElements.get(element)?.set(!!active, text);
}

const end = (element: Element): void => update(element, { value: false });

/** `v-loading`, under the hook names of each Vue. */
export const vue3Directive = { mounted: update, updated: update, beforeUnmount: end, deep: true };
export const vue2Directive = { inserted: update, componentUpdated: update, unbind: end };
