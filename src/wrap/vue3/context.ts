import type { App, AppConfig, AppContext } from 'vue';
import { derive } from '../../common/derive.js';
import { report } from '../../common/errors.js';
import { memo } from '../../common/memo.js';
import { contextOf, providesOf, type Instance } from '../../vue/vue3-internals.js';
import type { Binding } from '../binding.js';
import type { Options, Runtime } from './runtime.js';

/** By element class, or by the app of an element that has its own. */
const shared = new WeakMap<object, AppContext>();

const Empty = (): null => null;

/** Without a handler, Vue's development build throws out of the renderer, which stops other elements too. */
function reporting(app: App, tag: string): AppContext {
  const errorHandler: AppConfig['errorHandler'] = (error, ...rest) =>
    app.config.errorHandler ? app.config.errorHandler(error, ...rest) : report(tag, error);
  return derive(contextOf(app), { config: derive(app.config, { errorHandler }) });
}

/** The `configureApp` option: an app for one mount of one element. */
export function openApp({ vue, element, definition }: Binding<Options, Runtime>): App {
  const app = vue.createApp(Empty);
  definition.options.configureApp!(app, element);
  // Plugins clean up on `unmount`, which Vue runs only for a mounted app.
  app.mount(document.createElement('div'));
  return app;
}

/** The context for one mount of an element inside `outer`. */
export function contextFor(
  { vue, element, definition }: Binding<Options, Runtime>,
  ownApp: App | undefined,
  outer: Instance | undefined,
): AppContext {
  const context = memo(shared, ownApp ?? element.constructor, () =>
    reporting(ownApp ?? definition.options.app ?? vue.createApp(Empty), element.localName),
  );
  if (!outer) return context;
  // An app of its own is nearer than the element around it.
  const own = outer.appContext.app === context.app ? {} : context.provides;
  return derive(context, { provides: derive(providesOf(outer), own) });
}
