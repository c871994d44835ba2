import type { App, AppConfig, AppContext } from 'vue';
import { report } from '../../common/errors.js';
import { contextOf, deriveContext } from '../../vue/vue3-internals.js';
import type { Options, Runtime } from './runtime.js';

/** The contexts that the elements of one class run in. */
export class Contexts {
  readonly #vue: Runtime;
  readonly #options: Options;
  readonly #byTag = new Map<string, AppContext>();

  constructor(vue: Runtime, options: Options) {
    this.#vue = vue;
    this.#options = options;
  }

  /** The context for one mount, and the app to unmount afterwards if the element has its own. */
  open(element: HTMLElement): [AppContext, App?] {
    const tag = element.localName;
    const { app, configureApp } = this.#options;
    if (configureApp) {
      const own = this.#emptyApp();
      configureApp(own, element);
      // Plugins clean up on `unmount`, which Vue runs only for a mounted app.
      own.mount(document.createElement('div'));
      return [reporting(own, tag), own];
    }
    if (!this.#byTag.has(tag)) this.#byTag.set(tag, reporting(app ?? this.#emptyApp(), tag));
    return [this.#byTag.get(tag)!];
  }

  #emptyApp(): App {
    return this.#vue.createApp(() => null);
  }
}

/** Without a handler, Vue's development build throws out of the renderer, which stops other elements too. */
function reporting(app: App, tag: string): AppContext {
  const errorHandler: AppConfig['errorHandler'] = (error, ...rest) =>
    app.config.errorHandler ? app.config.errorHandler(error, ...rest) : report(`<${tag}> failed`, error);
  return deriveContext(contextOf(app), {
    config: Object.assign(Object.create(app.config), { errorHandler }),
  });
}

/** `context`, able to inject what an enclosing element provides. An app of its own is nearer, and wins. */
export function inheriting(
  context: AppContext,
  outer: AppContext,
  provides: AppContext['provides'],
): AppContext {
  const own = context.app === outer.app ? {} : context.provides;
  return deriveContext(context, { provides: Object.assign(Object.create(provides), own) });
}
