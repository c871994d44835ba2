import { warnOnce } from '../../common/errors.js';
import { memo } from '../../common/memo.js';
import type { Dictionary } from '../../common/types.js';
import { asyncLoaderOf } from '../../vue/vue3-internals.js';
import type { Controller, Definition, Feature, Host } from '../feature.js';

type Module = { default?: unknown } | undefined;

/** These shape the class, which is registered by the time that the component arrives. */
const EARLY_OPTIONS = ['form', 'shadow'];

/** The elements of a class share one attempt. */
const attempts = new WeakMap<Definition, Promise<Module>>();

/** For an async component this uses Vue's own promise, so that we get the component before Vue's placeholder does. */
const startLoading = ({ source }: Definition): Promise<Module> =>
  asyncLoaderOf(source)?.() ?? new Promise((resolve) => resolve((source as () => Promise<Module>)()));

function receive(definition: Definition<Dictionary>, loaded: Module): void {
  const before = definition.options;
  definition.read(loaded?.default ?? loaded);
  for (const name of EARLY_OPTIONS.filter((each) => definition.options[each] !== before[each]))
    warnOnce(
      `${definition.label}: a lazy component's own "${name}" option comes too late; pass it in the call`,
    );
}

class Loading implements Controller<Dictionary> {
  #isDone = false;

  hostConnected(host: Host<Dictionary>): void {
    const { definition } = host;
    if (this.#isDone || host.loading) return;
    if (definition.isLoaded) return this.#catchUp(host);

    const onLoad = (loaded: Module): void => {
      host.loading = undefined;
      if (!definition.isLoaded) receive(definition, loaded);
      this.#catchUp(host);
      // Replace an async component's placeholder. It would otherwise render the real component with no props.
      if (host.mount) host.remount();
    };
    host.loading = memo(attempts, definition, startLoading)
      .then(onLoad)
      .catch((error: unknown) => {
        host.loading = undefined;
        attempts.delete(definition);
        // An async component reports its own failure, and may have an error component for it.
        if (!asyncLoaderOf(definition.source) || definition.isLoaded) host.fail(error);
      });
  }

  #catchUp(host: Host): void {
    this.#isDone = true;
    host.redefine();
  }
}

/** Loads the component on connection. After a failure, the next connection tries again. */
export const lazy: Feature<Dictionary> = {
  attach: ({ definition }) => (definition.isLoaded ? undefined : new Loading()),
};

/** For a server, which waits for the component. */
export async function loadComponent(definition: Definition<Dictionary>): Promise<void> {
  const loaded = await memo(attempts, definition, startLoading).finally(() => attempts.delete(definition));
  if (!definition.isLoaded) receive(definition, loaded);
}
