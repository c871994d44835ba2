import { makeIdsUnique } from '../../vue/vue3-internals.js';
import type { Controller, Definition, Feature } from '../feature.js';
import type { Vue3Renderer } from '../vue3/renderer.js';

const controller: Controller<object, Vue3Renderer> = {
  componentCreated({ renderer }) {
    makeIdsUnique(renderer.mounted!);
  },
};

export const hasIdsInPage = ({ isLight, options }: Definition<{ shareStyles?: boolean }>): boolean =>
  isLight || !!options.shareStyles;

/** `useId()` starts afresh in each element, which is harmless only while the ids stay inside a shadow root. */
export const uniqueIds: Feature<{ shareStyles?: boolean }, Vue3Renderer> = {
  attach: ({ definition }) => (hasIdsInPage(definition) ? controller : undefined),
};
