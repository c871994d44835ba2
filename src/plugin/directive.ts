import type { Content } from '../common/content.js';
import { BusyElement } from '../services/loading/busy-element.js';
import { isOptions } from '../common/options.js';
import type { Loading } from '../services/loading/index.js';

export type LoadingValue = boolean | null | undefined | { active: unknown; text?: Content };

const busyElements = new WeakMap<Element, BusyElement>();

type Hook = (element: Element, binding: { value: LoadingValue }) => void;

/** `v-loading`, under the hook names of both Vues. */
export function loadingDirective(loading: Loading): Record<string, Hook | true> {
  const update: Hook = (element, { value }) => {
    const { active, text } = isOptions(value) ? value : { active: value, text: undefined };
    if (active && !busyElements.has(element)) busyElements.set(element, new BusyElement(element, loading));
    busyElements.get(element)?.set(!!active, text);
  };
  const end: Hook = (element) => update(element, { value: false });
  return {
    mounted: update,
    updated: update,
    beforeUnmount: end,
    deep: true,
    inserted: update,
    componentUpdated: update,
    unbind: end,
  };
}
