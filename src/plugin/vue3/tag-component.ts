import { h, type App, type FunctionalComponent } from 'vue';
import type { BuiltIn } from '../../../elements/built-in.js';
import { defineBuiltInTag } from '../../../elements/define-tag.js';
import type { TagListeners, TagProps, Tags } from '../../../elements/tags.js';
import { memo } from '../../common/memo.js';
import { camelize } from '../../common/names.js';

/** A built-in element as a component for templates, and as a plugin that installs it alone. */
export type TagComponent<Tag extends keyof Tags> = FunctionalComponent<TagProps<Tag> & TagListeners<Tag>> & {
  install(app: App): void;
};

interface GivenProps {
  progress?: number;
  onClose?: unknown;
  'onUpdate:open'?(isOpen: boolean): void;
}

const forElement = ({
  progress,
  onClose = [],
  'onUpdate:open': updateOpen,
  ...props
}: GivenProps): object => ({
  ...props,
  // This is set as an attribute, because Vue writes 0 to a numeric property that is bound to undefined.
  '^progress': progress,
  // For `v-model:open`, whose listener Vue does not add to an element.
  onClose: [() => updateOpen?.(false), onClose].flat(),
});

const components = new WeakMap<BuiltIn, object>();

/** A component that renders the tag, so that the template compiler needs no `isCustomElement`. */
export const componentForTag = <Tag extends keyof Tags>(builtIn: BuiltIn): TagComponent<Tag> =>
  memo(components, builtIn, createComponent) as TagComponent<Tag>;

function createComponent(builtIn: BuiltIn): object {
  const component: FunctionalComponent<GivenProps> = (props, { slots }) =>
    h(defineBuiltInTag(builtIn), forElement(props), slots.default?.());
  component.inheritAttrs = false;

  const install = (app: App): void => {
    // Vue tries the Pascal-case name last, so an app's own `app-header` wins even if it comes later.
    const name = camelize(`-${defineBuiltInTag(builtIn)}`);
    if (!app.component(name)) app.component(name, component);
  };
  return Object.assign(component, { install });
}
