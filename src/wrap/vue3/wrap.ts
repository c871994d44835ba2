import { refuse } from '../../common/errors.js';
import { asyncLoaderOf } from '../../vue/vue3-internals.js';
import type { Host } from '../binding.js';
import { checkOptions } from '../check-options.js';
import { Definition, type Model } from '../definition.js';
import { elementClass, type HostClass } from '../element-class.js';
import type { Renderers } from '../types.js';
import { baseClass } from './base-class.js';
import { Vue3Binding, type Shared } from './binding.js';
import { Contexts } from './context.js';
import { addFormProps, formAssociated, FormControl } from './form.js';
import type { Options, Runtime } from './runtime.js';

function complete(definition: Definition<Options>): Model | undefined {
  if (definition.options.form) addFormProps(definition);
  return definition.props.has('modelValue') ? { prop: 'modelValue', event: 'update:modelValue' } : undefined;
}

export function wrapVue3(vue: Runtime, label: string, source: object, options: Options = {}): HostClass {
  checkOptions(label, options, ['shadow', 'app', 'configureApp', 'form']);
  if (options.app && options.configureApp) refuse(`${label}: give "app" or "configureApp", not both`);
  const definition = new Definition(label, (source && asyncLoaderOf(source)) ?? source, options, complete);
  const Base = baseClass(options.shadow !== false);
  let shared: Shared | undefined;

  return elementClass(options.form ? formAssociated(Base) : Base, definition, (element, members) => {
    shared ??= { vue, definition, members, contexts: new Contexts(vue, options) };
    const binding = new Vue3Binding(element, shared);
    binding.renderers = takeEarlyRenderers(element);
    if (options.form) binding.form = new FormControl(binding);
    return binding;
  });
}

function takeEarlyRenderers(element: Host & { renderers?: Renderers }): Renderers | undefined {
  if (!Object.hasOwn(element, 'renderers')) return undefined;
  const { renderers } = element;
  delete element.renderers;
  return renderers;
}
