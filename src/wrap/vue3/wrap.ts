import { refuse } from '../../common/errors.js';
import type { Definition, Model } from '../definition.js';
import type { HostClass } from '../element-class.js';
import { wrapWith } from '../wrap-with.js';
import { Vue3Binding } from './binding.js';
import { ShadowElement } from './core.js';
import { formAssociated } from './form.js';
import { inLightDom } from './light-dom.js';
import type { Options, Runtime } from './runtime.js';

/** The element's own properties are props too, which the component gets only if it declares them. */
function complete({ props, options, component, label }: Definition<Options>): Model | undefined {
  const add = (name: string, type: string, attribute?: string): unknown =>
    props.set(name, { name, types: [type], attribute, reflect: true, hostOnly: !props.has(name) });
  const hasModel = props.has('modelValue');

  add('renderers', 'Object');
  if (options.form) {
    if (component && !hasModel && !props.has('value'))
      refuse(`${label}: "form" needs a modelValue or value prop`);
    // A form reads these from the attributes.
    for (const name of ['name', 'disabled', 'required'])
      add(name, name === 'name' ? 'String' : 'Boolean', name);
  }
  return hasModel ? { prop: 'modelValue', event: 'update:modelValue' } : undefined;
}

export function wrapVue3(vue: Runtime, label: string, source: object, options: Options = {}): HostClass {
  const Base = options.shadow === false ? inLightDom(ShadowElement) : ShadowElement;
  return wrapWith(label, source, options, {
    options: ['shadow', 'app', 'configureApp', 'form'],
    complete,
    Base: options.form ? formAssociated(Base) : Base,
    bind: (element, definition) => new Vue3Binding(element, definition, vue),
  });
}
