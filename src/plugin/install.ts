import { defineBuiltIn } from '../../elements/built-in.js';
import { BUILT_INS } from '../../elements/index.js';
import { isServer } from '../common/page-state.js';
import type { ApiNaming } from '../create-api/types.js';
import { CONFIGURATION_RULES, configure, type Configuration } from '../services/configure.js';
import { check, STRING } from '../common/options.js';

export interface PluginOptions extends Configuration, ApiNaming {}

/** Applies the plugin's options, and returns those that are for `createAPI`. */
export function applyOptions(options: PluginOptions | undefined): ApiNaming {
  const rules = { ...CONFIGURATION_RULES, componentPrefix: STRING, apiPrefix: STRING };
  const { prefix, locale, labels, toast, ...naming } = check('use(bridge)', options, rules);
  configure({ prefix, locale, labels, toast });
  return naming;
}

/** Registers the built-in tags, and sets `window.createApi` unless another copy has. */
export function defineOnPage(createApi: object): void {
  if (isServer()) return;
  for (const builtIn of BUILT_INS) defineBuiltIn(builtIn);
  // An own property, because an element with that id also shows on `window`.
  if (!Object.hasOwn(window, 'createApi')) Object.assign(window, { createApi });
}
