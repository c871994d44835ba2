// What `wrap` is made of. To add an option, write a feature, and name it and its options here.
import type { Feature } from './feature.js';
import { app, type AppOptions } from './features/app.js';
import { asyncSetup } from './features/async-setup.js';
import { attrs, type AttrsOptions } from './features/attrs.js';
import { devtools } from './features/devtools.js';
import { events, type EventsOptions } from './features/events.js';
import { exposedMembers } from './features/exposed-members.js';
import { form, type FormOptions } from './features/form/index.js';
import { hotReload } from './features/hot-reload.js';
import { hydration } from './features/hydration.js';
import { inheritedProvides } from './features/inherited-provides.js';
import { keepAlive, type KeepAliveOptions } from './features/keep-alive.js';
import { lazy } from './features/lazy.js';
import { nativeTwins } from './features/native-twins.js';
import { objectBindings } from './features/object-bindings.js';
import { pageStyles, type PageStylesOptions } from './features/page-styles.js';
import { props, type PropsOptions } from './features/props/index.js';
import { root, type RootOptions } from './features/root.js';
import { scopedSlots } from './features/scoped-slots.js';
import { shadow, type ShadowOptions } from './features/shadow/index.js';
import { slots } from './features/slots.js';
import { styles, type StylesOptions } from './features/styles/index.js';
import { uniqueIds } from './features/unique-ids.js';
import type { Vue3Renderer } from './vue3/renderer.js';

interface SharedOptions
  extends PropsOptions, AttrsOptions, EventsOptions, StylesOptions, PageStylesOptions, KeepAliveOptions {}

export interface Vue2ElementOptions extends SharedOptions, RootOptions {}

export interface Vue3ElementOptions<App> extends SharedOptions, ShadowOptions, AppOptions<App>, FormOptions {}

// Each feature sees what those before it have done. So the wrappers come last, and `keepAlive` is the outermost.
const shared = (): Feature<never>[] => [
  props,
  objectBindings,
  attrs,
  events,
  nativeTwins,
  slots,
  styles,
  pageStyles,
  exposedMembers,
  lazy,
];

/** @internal */
export const vue2Features = (): Feature<never>[] => [...shared(), root, keepAlive];

/** @internal */
export const vue3Features = (): Feature<never, Vue3Renderer>[] => [
  inheritedProvides,
  app,
  devtools,
  shadow,
  ...shared(),
  scopedSlots,
  form,
  uniqueIds,
  hotReload,
  asyncSetup,
  keepAlive,
  hydration,
];
