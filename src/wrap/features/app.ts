import type { App, AppConfig, AppContext } from 'vue';
import { derive } from '../../common/derive.js';
import { report, warnOnce } from '../../common/errors.js';
import { memo } from '../../common/memo.js';
import { CALLBACK } from '../../common/options.js';
import { isServer } from '../../common/page.js';
import { createElement } from '../../dom/page/create-element.js';
import { contextOf } from '../../vue/vue3-internals.js';
import type { Controller, Feature, Host } from '../feature.js';
import type { Vue3Renderer } from '../vue3/renderer.js';

export interface AppOptions<App> {
  /** An app whose plugins and provides all these elements share. */
  app?: App;
  /** Gives each element an app of its own. */
  configureApp?(app: App, element: HTMLElement): void;
}

type AppHost = Host<AppOptions<App>, Vue3Renderer>;

/** By element class. On a server, each request that has an app has definitions of its own. */
const sharedContexts = new WeakMap<object, AppContext>();
const ownApps = new WeakMap<Host, App>();

const createEmptyApp = ({ renderer }: AppHost): App =>
  renderer.vue.createApp({ name: 'Plugins', render: () => null });

/**
 * The app's context, with an error handler. Without one, Vue's development build throws out of the renderer, which
 * stops other elements too.
 */
function reporting(app: App, tag: string): AppContext {
  const errorHandler: AppConfig['errorHandler'] = (error, ...rest) =>
    app.config.errorHandler ? app.config.errorHandler(error, ...rest) : report(tag, error);
  return derive(contextOf(app), { config: derive(app.config, { errorHandler }) });
}

function contextFor(host: AppHost): AppContext {
  const { element } = host;
  const { options } = host.definition;
  if (!options.configureApp)
    return memo(sharedContexts, isServer() ? host.definition : element.constructor, () =>
      reporting(options.app ?? createEmptyApp(host), element.localName),
    );

  const own = createEmptyApp(host);
  options.configureApp(own, element);
  // Plugins clean up on `unmount`, which Vue runs only for a mounted app.
  if (!isServer()) own.mount(createElement('div'));
  ownApps.set(host, own);
  return reporting(own, element.localName);
}

/**
 * Adds what the outer elements provide. The provides of the element's own app win, unless the outer elements have the
 * same app.
 */
function inheriting(context: AppContext, inherited: object): AppContext {
  if (context.provides === inherited) return context;
  const isSameApp = {}.isPrototypeOf.call(context.provides, inherited);
  return derive(context, { provides: derive(inherited, isSameApp ? {} : context.provides) });
}

const controller: Controller<AppOptions<App>, Vue3Renderer> = {
  willMount(host, mount) {
    const context = contextFor(host);
    mount.context = mount.inherited ? inheriting(context, mount.inherited) : context;
  },

  didUnmount(host) {
    ownApps.get(host)?.unmount();
    ownApps.delete(host);
  },
};

/**
 * Gives the component its plugins, its provides and an error handler.
 * @internal
 */
export const app: Feature<AppOptions<App>, Vue3Renderer> = {
  options: {
    app: ['an app from createApp()', (value) => typeof (value as App).use === 'function'],
    configureApp: CALLBACK,
  },
  define({ label, options }) {
    if (options.app && options.configureApp)
      warnOnce(`${label}: "configureApp" gives each element an app of its own, so "app" is ignored`);
  },
  attach: () => controller,
};
