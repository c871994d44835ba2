import type { Dictionary } from '../../common/types.js';
import type { Controller, Feature } from '../feature.js';

export interface RootOptions {
  /** Root options such as `store`, `router` and `i18n`, or a function that gives them per element. */
  root?: Dictionary | ((element: HTMLElement) => Dictionary);
}

function renderChild(this: { $slots: { default: object[] } }): object | undefined {
  return this.$slots.default[0];
}

const controller: Controller<RootOptions> = {
  willMount({ definition, element }, mount) {
    const { root } = definition.options;
    mount.wrappers = [
      ...mount.wrappers,
      {
        type: { ...(typeof root === 'function' ? root(element) : root), render: renderChild },
      },
    ];
  },
};

/** Vue 2 only. It wraps the component in a parent that has the options of `new Vue()`, such as the store. */
export const root: Feature<RootOptions> = {
  options: { root: ['an object or a function', (value) => Object(value) === value] },
  attach: ({ definition }) => (definition.options.root ? controller : undefined),
};
