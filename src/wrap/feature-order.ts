// The order of the features matters, because each sees the work of the earlier ones. Those that wrap the component
// come last, and `keepAlive` is the outermost wrapper.
import type { Feature } from './feature.js';
import { app } from './features/app.js';
import { events } from './features/events.js';
import { exposedMembers } from './features/exposed-members.js';
import { hydration } from './features/hydration.js';
import { inheritedProvides } from './features/inherited-provides.js';
import { lazy } from './features/lazy.js';
import { duplicateEvents } from './features/duplicate-events.js';
import { objectBindings } from './features/object-bindings.js';
import { props } from './features/props/index.js';
import { slots } from './features/slots.js';
import { styles } from './features/styles/index.js';
import { uniqueIds } from './features/unique-ids.js';
import type { Vue3Renderer } from './vue3/renderer.js';

type Vue3Feature = Feature<never, Vue3Renderer>;

/**
 * The features that a build may leave out, since it can tell from a component's source whether they have work to do.
 * @internal
 */
export type OptionalFeatures = Partial<Record<'attrs' | 'pageStyles', Feature<never>>> &
  Partial<
    Record<
      'devtools' | 'shadow' | 'scopedSlots' | 'form' | 'hotReload' | 'asyncSetup' | 'keepAlive',
      Vue3Feature
    >
  >;

/** @internal */
export const sharedFeatures = ({ attrs, pageStyles }: OptionalFeatures): Feature<never>[] =>
  [
    props,
    objectBindings,
    attrs,
    events,
    duplicateEvents,
    slots,
    styles,
    pageStyles,
    exposedMembers,
    lazy,
  ].filter((feature) => !!feature);

/** @internal */
export function vue3Features(optional: OptionalFeatures): Vue3Feature[] {
  const { devtools, shadow, scopedSlots, form, hotReload, asyncSetup, keepAlive } = optional;
  return [
    inheritedProvides,
    app,
    devtools,
    shadow,
    ...sharedFeatures(optional),
    scopedSlots,
    form,
    uniqueIds,
    hotReload,
    asyncSetup,
    keepAlive,
    hydration,
  ].filter((feature) => !!feature);
}
