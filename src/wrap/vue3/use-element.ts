import { getCurrentInstance } from 'vue';
import { inSetup } from '../../vue/in-setup.js';
import { hostElementOf, type Instance } from '../../vue/vue3-internals.js';

export const elementOf = (instance: Instance | null): HTMLElement | null =>
  hostElementOf(inSetup('useElement', instance)) ?? null;

/**
 * In `setup()`: the custom element that this component is rendered in, or null outside of one.
 * @example const element = useElement();
 */
export const useElement = (): HTMLElement | null => elementOf(getCurrentInstance());
