import type { App, AppConfig, AppContext } from 'vue';
import { memo } from '../../common/memo.js';
import { derive } from '../../common/derive.js';
import { contextOf, providesOf, type Instance } from '../../vue/vue3-internals.js';
import type { Binding } from '../binding.js';
import type { Options, Runtime } from './runtime.js';

/** For elements that were given no app: one for each copy of Vue. */
const emptyApps = new WeakMap<Runtime, App>();

/** The context for one mount of an element inside `outer`, and the app to unmount afterwards if it has its own. */
export function openContext(
  binding: Binding<Options, Runtime>,
  outer: Instance | undefined,
): [AppContext, App?] {
  const { vue, element, definition } = binding;
  const { configureApp } = definition.options;
  const createApp = (): App => vue.createApp(() => null);

  const ownApp = configureApp && createApp();
  configureApp?.(ownApp!, element);
  // Plugins clean up on `unmount`, which Vue runs only for a mounted app.
  ownApp?.mount(document.createElement('div'));
  const app = ownApp ?? definition.options.app ?? memo(emptyApps, vue, createApp);

  // Without a handler, Vue's development build throws out of the renderer, which stops other elements too.
  const errorHandler: AppConfig['errorHandler'] = (error, ...rest) =>
    app.config.errorHandler ? app.config.errorHandler(error, ...rest) : binding.fail(error);
  const context = contextOf(app);
  // An app of its own is nearer than the element around it.
  const provides = outer
    ? derive(providesOf(outer), outer.appContext.app === app ? {} : context.provides)
    : context.provides;
  return [derive(context, { config: derive(app.config, { errorHandler }), provides }), ownApp];
}
