import { refuse } from '../common/errors.js';
import { declared } from '../vue/component.js';
import type { Binding, Host } from './binding.js';
import { Definition, type Completion } from './definition.js';
import { elementClass, type HostClass } from './element-class.js';
import { isLoader, loadingController, type Loader } from './loader.js';
import { addExposed } from './members.js';
import { pageStylesController } from './styles/page-styles.js';
import type { ElementOptions } from './types.js';

/** What one Vue version brings to `wrap`. */
interface Version<Options extends ElementOptions> {
  /** The names of its own options. */
  readonly options: string[];
  readonly complete: Completion<Options>;
  readonly Base: HostClass;
  bind(element: Host, definition: Definition<Options>): Binding;
}

/** The part of `wrap` that is the same on both Vues. `label` names the call in messages. */
export function wrapWith<Options extends ElementOptions>(
  label: string,
  source: object,
  options: Options,
  version: Version<Options>,
): HostClass {
  const known = ['props', 'events', 'detail', 'styles', 'pageStyles', 'keepAlive', ...version.options];
  for (const name in options) {
    if (!known.includes(name)) refuse(`${label}: "${name}" is not an option; use ${known.join(', ')}`);
  }
  const definition = new Definition(label, options, version.complete);
  definition.read(isLoader(source) ? undefined : (source ?? null));

  const Element = elementClass(version.Base, definition, (element) => {
    const binding = version.bind(element, definition);
    if (!definition.component) element.addController(loadingController(binding, source as Loader));
    if (options.pageStyles) element.addController(pageStylesController(binding));
    return binding;
  });
  // Known before the component runs, so that they can be called right after the element is connected.
  addExposed(
    definition,
    declared(definition.component, 'methods').map(([name]) => name),
  );
  return Element;
}
