import { defineBuiltInTag } from '../../elements/define-tag.js';
import { BUILT_INS } from '../../elements/index.js';
import { runAll } from '../common/callbacks.js';
import { refuse } from '../common/errors.js';
import { check, STRING, type Rules } from '../common/options.js';
import { onePerPage } from '../common/page-state.js';
import { appWindow, isInHiddenFrame, isServer, pageGlobals } from '../common/page.js';
import { CALL_TARGET } from '../create-api/call-target.js';
import type { ApiSettings } from '../create-api/types.js';
import { whenRestored } from '../dom/page/history.js';
import {
  changeSettings,
  checkConfiguration,
  CONFIGURATION_RULES,
  type Configuration,
} from '../services/configure.js';
import { DialogStack } from '../services/dialogs/dialog-stack.js';
import { Header } from '../services/header/header.js';
import { continueServerHeader } from '../services/header/index.js';
import { Loaders } from '../services/loading/loaders.js';
import { offerServices } from '../services/sub-apps/shared-service.js';
import type { Toast } from '../services/toast/index.js';
import { forgetSavedHere, takeSavedToasts } from '../services/toast/next-page.js';
import { ToastStack } from '../services/toast/stack.js';
import type { AppPageOptions } from './connect-app.js';
import { ROUTER_RULES, type RouterOptions } from './router/types.js';

export interface PluginOptions extends Configuration, ApiSettings, RouterOptions {}

const API_RULES: Rules<ApiSettings> = { componentPrefix: STRING, apiPrefix: STRING, callTarget: CALL_TARGET };
const RULES: Rules<PluginOptions> = { ...CONFIGURATION_RULES, ...ROUTER_RULES, ...API_RULES };

const pick = (options: object | undefined, rules: object): object =>
  Object.fromEntries(Object.entries(options ?? {}).filter(([name]) => name in rules));

/** Applies the page's settings. Returns the options for `createAPI`, and any that last as long as the app. */
export function applyOptions(options: PluginOptions | undefined): {
  naming: ApiSettings;
  page?: AppPageOptions;
} {
  const checked = check('use(bridge)', options, RULES);
  const { router, routeBar } = checked;
  if (routeBar && !router) refuse('use(bridge): "routeBar" needs the option "router"');
  // Read these from the unchecked options, because `check` turns null into undefined, and null has a meaning here.
  const { header, views, ...pageSettings }: Configuration = pick(options, CONFIGURATION_RULES);
  checkConfiguration({ header, views });
  changeSettings(pageSettings);
  return {
    naming: pick(checked, API_RULES),
    page:
      header != null || views || router || isInHiddenFrame()
        ? { header, views, router, routeBar }
        : undefined,
  };
}

const FACTORIES = {
  header: () => new Header(),
  toasts: () => new ToastStack(),
  loaders: () => new Loaders(),
  dialogs: () => new DialogStack(),
};

/**
 * Registers the built-in tags, shares this copy with the page's other apps, and shows the toasts that the previous
 * page has saved.
 */
export function defineOnPage(createApi: { toast: Toast }): void {
  if (isServer()) return;
  for (const builtIn of BUILT_INS) defineBuiltInTag(builtIn);
  // The code of a hidden frame ends with that frame, so the page must not rely on it.
  const win = isInHiddenFrame() ? appWindow() : pageGlobals();
  // Test for an own property, because an element with that id also appears on `window`.
  if (!Object.hasOwn(win, 'createApi')) Object.assign(win, { createApi });
  if (win.createApi === createApi) offerServices(FACTORIES);

  const showSaved = (): void =>
    takeSavedToasts().forEach(({ message, ...options }) => createApi.toast(message!, options));
  showSaved();
  if (!isInHiddenFrame())
    onePerPage('next page listener', () => whenRestored(() => runAll([forgetSavedHere, showSaved])));
  continueServerHeader();
}
