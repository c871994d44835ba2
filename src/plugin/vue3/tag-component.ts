import { h, type App, type FunctionalComponent } from 'vue';
import { defineBuiltIn, type BuiltIn } from '../../../elements/built-in.js';
import type { TagListeners, TagProps, Tags } from '../../../elements/tags.js';
import { camelize } from '../../common/names.js';

/** A built-in element as a component for templates, and as a plugin that installs it alone. */
export type TagComponent<Tag extends keyof Tags> = FunctionalComponent<TagProps<Tag> & TagListeners<Tag>> & {
  install(app: App): void;
};

/** Stands in for the tag, so that the template compiler needs no `isCustomElement`. */
export function tagComponent<Tag extends keyof Tags>(builtIn: BuiltIn): TagComponent<Tag> {
  const component: FunctionalComponent = (props, { slots }) =>
    h(defineBuiltIn(builtIn), { ...props }, slots.default?.());
  component.inheritAttrs = false;

  const install = (app: App): void => {
    // Vue tries the Pascal-case name last, so an app's own `app-header` wins even if it comes later.
    const name = camelize(`-${defineBuiltIn(builtIn)}`);
    if (!app.component(name)) app.component(name, component);
  };
  return Object.assign(component, { install }) as TagComponent<Tag>;
}
