import { describe, refuse } from '../../common/errors.js';
import type { Rule } from '../../common/options.js';
import type { Controller, Definition, Feature } from '../feature.js';

export interface AttrsOptions {
  /**
   * The host's attributes that reach `$attrs`: these, or all but those that are about the host itself.
   * @default false
   */
  attrs?: boolean | readonly string[];
}

const ABOUT_THE_HOST = /^(class|style|id|slot|part|hidden|on.*)$/;
/** Vue would take these for instructions, and not for attributes. */
const VUE_KEYS = /^(key|ref|ref_for|ref_key|__proto__|[.^].*)$/;

const RULE: Rule = [
  'true, or a list of attribute names',
  (value) =>
    typeof value === 'boolean' || (Array.isArray(value) && value.every((name) => typeof name === 'string')),
];

function isPassedOn({ attributes, options }: Definition<AttrsOptions>, name: string): boolean {
  const prop = attributes.get(name);
  if ((prop && !prop.hostOnly) || VUE_KEYS.test(name)) return false;
  const { attrs } = options;
  return Array.isArray(attrs)
    ? attrs.some((each) => each.toLowerCase() === name)
    : !!attrs && !ABOUT_THE_HOST.test(name);
}

const controller: Controller<AttrsOptions> = {
  willMount(host) {
    if (host.definition.options.attrs === true) host.observeAllAttributes();
  },

  attributeChanged({ definition, element }, name) {
    if (isPassedOn(definition, name)) element.requestUpdate();
  },

  willRender({ definition, element }, rendering) {
    const passed = [...element.attributes].filter(({ name }) => isPassedOn(definition, name));
    rendering.attrs = Object.fromEntries(passed.map(({ name, value }) => [name, value]));
  },
};

export const attrs: Feature<AttrsOptions> = {
  options: { attrs: RULE },
  finish({ label, options: { attrs }, attributes }) {
    if (attrs != null && !RULE[1](attrs))
      refuse(`${label}: "attrs" must be ${RULE[0]}; got ${describe(attrs)}`);
    if (!Array.isArray(attrs)) return;
    for (const name of attrs.map((each) => each.toLowerCase())) attributes.set(name, attributes.get(name));
  },
  attach: ({ definition }) => (definition.options.attrs ? controller : undefined),
};
