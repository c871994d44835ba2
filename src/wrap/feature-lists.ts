// What `wrap` is made of. To add an option, write a feature, and name it and its options here.
import { sharedFeatures, vue3Features, type OptionalFeatures } from './feature-order.js';
import type { Feature } from './feature.js';
import type { AppOptions } from './features/app.js';
import { asyncSetup } from './features/async-setup.js';
import { attrs, type AttrsOptions } from './features/attrs.js';
import { devtools } from './features/devtools.js';
import type { EventsOptions } from './features/events.js';
import { form, type FormOptions } from './features/form/index.js';
import { hotReload } from './features/hot-reload.js';
import { keepAlive, type KeepAliveOptions } from './features/keep-alive.js';
import { pageStyles, type PageStylesOptions } from './features/page-styles.js';
import type { PropsOptions } from './features/props/index.js';
import { root, type RootOptions } from './features/root.js';
import { scopedSlots } from './features/scoped-slots.js';
import { shadow, type ShadowOptions } from './features/shadow/index.js';
import type { StylesOptions } from './features/styles/index.js';
import type { Vue3Renderer } from './vue3/renderer.js';

interface SharedOptions
  extends PropsOptions, AttrsOptions, EventsOptions, StylesOptions, PageStylesOptions, KeepAliveOptions {}

export interface Vue2ElementOptions extends SharedOptions, RootOptions {}

export interface Vue3ElementOptions<App> extends SharedOptions, ShadowOptions, AppOptions<App>, FormOptions {}

/** @internal */
export const vue2Features = (): Feature<never>[] => [
  ...sharedFeatures({ attrs, pageStyles }),
  root,
  keepAlive,
];

declare const process: { env: { NODE_ENV?: string } };

/** The test is written out here, and is not `isDevelopment()`, so that a bundler can drop these from a production build. */
function developmentFeatures(): OptionalFeatures {
  try {
    if (process.env.NODE_ENV !== 'production') return { devtools, hotReload };
  } catch {
    // A page with no bundler has no `process`, and counts as in development.
    return { devtools, hotReload };
  }
  return {};
}

/** @internal */
export const allVue3Features = (): Feature<never, Vue3Renderer>[] =>
  vue3Features({
    attrs,
    pageStyles,
    shadow,
    scopedSlots,
    form,
    asyncSetup,
    keepAlive,
    ...developmentFeatures(),
  });
