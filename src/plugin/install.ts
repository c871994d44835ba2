import { defineBuiltIn } from '../../elements/built-in.js';
import { BUILT_INS } from '../../elements/index.js';
import { runAll } from '../common/callbacks.js';
import { check, STRING, type Rules } from '../common/options.js';
import { onePerPage } from '../common/page-state.js';
import { appWindow, isInHiddenFrame, isServer, pageGlobals } from '../common/page.js';
import { CALL_TARGET } from '../create-api/call-target.js';
import type { ApiSettings } from '../create-api/types.js';
import { whenRestored } from '../dom/page/history.js';
import { CONFIGURATION_RULES, configure, type Configuration } from '../services/configure.js';
import { DialogStack } from '../services/dialogs/dialog-stack.js';
import { Header } from '../services/header/header.js';
import { Loaders } from '../services/loading/loaders.js';
import { offerServices } from '../services/sub-apps/shared-service.js';
import type { Toast } from '../services/toast/index.js';
import { forgetSavedHere, takeSavedToasts } from '../services/toast/next-page.js';
import { ToastStack } from '../services/toast/stack.js';

export interface PluginOptions extends Configuration, ApiSettings {}

const RULES: Rules<PluginOptions> = {
  ...CONFIGURATION_RULES,
  componentPrefix: STRING,
  apiPrefix: STRING,
  callTarget: CALL_TARGET,
};

/** Applies the plugin's options, and returns those that are for `createAPI`. */
export function applyOptions(options: PluginOptions | undefined): ApiSettings {
  const checked = check('use(bridge)', options, RULES);
  const isForPage = ([name]: [string, unknown]): boolean => name in CONFIGURATION_RULES;
  // From the options as they were given, since null has a meaning for some of them.
  configure(Object.fromEntries(Object.entries(options ?? {}).filter(isForPage)));
  return Object.fromEntries(Object.entries(checked).filter((entry) => !isForPage(entry)));
}

const FACTORIES = {
  header: () => new Header(),
  toasts: () => new ToastStack(),
  loaders: () => new Loaders(),
  dialogs: () => new DialogStack(),
};

/** Registers the built-in tags, offers this copy to the page's other apps, and shows what the last page has left. */
export function defineOnPage(createApi: { toast: Toast }): void {
  if (isServer()) return;
  for (const builtIn of BUILT_INS) defineBuiltIn(builtIn);
  // The code of a hidden frame ends with that frame, so the page must not rely on it.
  const view = isInHiddenFrame() ? appWindow() : pageGlobals();
  // An own property, because an element with that id also shows on `window`.
  if (!Object.hasOwn(view, 'createApi')) Object.assign(view, { createApi });
  if (view.createApi === createApi) offerServices(FACTORIES);

  const showSaved = (): void =>
    takeSavedToasts().forEach(({ message, ...options }) => createApi.toast(message!, options));
  showSaved();
  if (!isInHiddenFrame())
    onePerPage('next page listener', () => whenRestored(() => runAll([forgetSavedHere, showSaved])));
}
