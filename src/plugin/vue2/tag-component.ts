import type { CreateElement, RenderContext, VNode, VNodeData, VueConstructor } from 'vue2';
import type { BuiltIn } from '../../../elements/built-in.js';
import { defineBuiltInTag } from '../../../elements/define-tag.js';
import type { TagListeners, TagProps, Tags } from '../../../elements/tags.js';
import { memo } from '../../common/memo.js';

/** A built-in element as a component for templates, and as a plugin that installs it alone. */
export type TagComponent<Tag extends keyof Tags> = (new () => {
  $props: TagProps<Tag> & TagListeners<Tag>;
}) & {
  install(Vue: VueConstructor): void;
};

const components = new WeakMap<BuiltIn, object>();

export const componentForTag = <Tag extends keyof Tags>(builtIn: BuiltIn): TagComponent<Tag> =>
  memo(components, builtIn, createComponent) as TagComponent<Tag>;

function createComponent(builtIn: BuiltIn): object {
  return {
    functional: true,
    // `pre` stops Vue from looking the tag up as a component, which would be this one again.
    render: (h: CreateElement, { data, children }: RenderContext): VNode =>
      h(defineBuiltInTag(builtIn), { ...data, pre: true } as VNodeData, children),
    // No component is registered, so an app's own of that name wins.
    install({ config }: VueConstructor): void {
      const tag = defineBuiltInTag(builtIn);
      if (!config.ignoredElements.includes(tag)) config.ignoredElements.push(tag);
    },
  };
}
