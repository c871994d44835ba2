import type { ReactiveController } from 'lit';
import { memo } from '../common/memo.js';
import { optionsOf } from '../vue/component.js';
import type { Binding } from './binding.js';
import type { Definition } from './definition.js';
import { addProps } from './members.js';

export type Loader = () => Promise<{ default?: unknown } | undefined>;

/** A functional component is told from a loader by its declarations. */
export const isLoader = (source: unknown): source is Loader =>
  typeof source === 'function' && optionsOf(source) === source && !('props' in source || 'emits' in source);

/** The elements of a class share one attempt. */
const attempts = new WeakMap<Definition, Promise<void>>();

async function load(definition: Definition, loader: Loader): Promise<void> {
  const loaded = await loader();
  definition.read(loaded?.default ?? loaded ?? null);
  addProps(definition);
}

/** Loads the component on connection. After a failure, the next connection tries again. */
export const loadingController = (binding: Binding, loader: Loader): ReactiveController => ({
  hostConnected() {
    const { definition, values, element } = binding;
    binding.pending = memo(attempts, definition, () => load(definition, loader)).then(
      () => {
        // Text that came before the component can be parsed, now that the types are known.
        for (const [name, value] of Object.entries(values.take()))
          values.write(definition.props.get(name)!, value);
        element.requestUpdate();
      },
      (error: unknown) => {
        attempts.delete(definition);
        binding.fail(error);
      },
    );
  },
});
