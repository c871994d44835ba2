import type { App, ComponentPublicInstance } from 'vue';
import { BUILT_INS } from '../../../elements/index.js';
import { elementRegistry, isServer } from '../../common/page.js';
import { startRequestPage } from '../../common/request-page.js';
import { setCallTarget } from '../../create-api/call-target.js';
import { createAPIFor } from '../../create-api/register.js';
import type { ApiSettings } from '../../create-api/types.js';
import { vue3Adapter } from '../../create-api/vue3/adapter.js';
import type { Runtime } from '../../create-api/vue3/runtime.js';
import { builtInRegistry } from '../../dom/lifecycle/connection.js';
import type { DrawVue } from '../../services/vue-content.js';
import { noteInstalled } from '../../vue/vue3-content.js';
import { instanceBehind, ownMembersOf } from '../../vue/vue3-internals.js';
import { vue3Owner, type LifecycleRuntime } from '../../vue/vue3-owner.js';
import { viewWithVue3, type ViewRuntime } from '../../vue/vue3-view.js';
import { connectApp, type AppPageOptions } from '../connect-app.js';
import { loadingDirective } from '../directive.js';
import { unusedMemberNames, mayUseName, memberDescriptor, membersFor } from '../members.js';
import { componentForTag } from './tag-component.js';

/** `runtime` is asked for only when `createAPI` is used, since a page may have no Vue to give. */
export function installVue3(
  app: App,
  { callTarget, ...naming }: ApiSettings,
  drawVue: DrawVue,
  pageVue: LifecycleRuntime & { isRuntimeOnly(): boolean },
  runtime: () => Runtime,
): void {
  const { globalProperties } = app.config;
  for (const builtIn of BUILT_INS) componentForTag(builtIn).install(app);
  if (!isServer() && !pageVue.isRuntimeOnly()) {
    // The in-browser compiler takes a registered tag for a plain element, and would pass over an app's own component.
    app.config.compilerOptions.isCustomElement ??= (tag) =>
      !builtInRegistry().tags.has(tag) && !!elementRegistry().get(tag);
  }
  setCallTarget(globalProperties, callTarget);
  // Another copy of the library has installed itself, and shares our state.
  if ('$bridge' in globalProperties) return;

  addMembers(app, drawVue, pageVue);
  if (mayUseName('v-loading', app.directive('loading'), 'loading({ target })'))
    app.directive('loading', loadingDirective(membersFor(drawVue).$loading));
  app.createAPI = (...args) => createAPIFor(vue3Adapter(runtime(), app), globalProperties, naming)(...args);
  if (!isServer()) noteInstalled(app);
}

/** Applies the app's options `views`, `header` and `router` to the page, until the app unmounts. */
export function connectVue3App(
  app: App,
  options: AppPageOptions | undefined,
  drawVue: DrawVue,
  runtime: () => ViewRuntime,
): void {
  if (isServer()) startRequestPage(app, options);
  else if (options)
    app.onUnmount(connectApp(options, { drawVue }, (view) => viewWithVue3(runtime(), view, app)));
}

function addMembers(app: App, drawVue: DrawVue, lifecycle: LifecycleRuntime): void {
  const { globalProperties } = app.config;
  const unowned = membersFor(drawVue);
  const members = unusedMemberNames(globalProperties).map((name) => {
    globalProperties[name] = unowned[name] as never;
    const descriptor = memberDescriptor(name, (self) =>
      // A later plugin may have taken the name.
      globalProperties[name] === unowned[name]
        ? membersFor(drawVue, vue3Owner(lifecycle, instanceBehind(self)))[name]
        : globalProperties[name],
    );
    return { name, descriptor };
  });

  // A global property cannot tell which component reads it, so each component gets accessors of its own.
  if (!hasOptionsApi()) return;
  app.mixin({
    beforeCreate(this: ComponentPublicInstance) {
      const own = ownMembersOf(this.$);
      // An earlier mixin, such as a test's mock, keeps what it has set.
      for (const { name, descriptor } of members)
        if (!Object.hasOwn(own, name)) Object.defineProperty(own, name, descriptor);
    },
  });
}

declare const __VUE_OPTIONS_API__: boolean | undefined;

/** Without it, `app.mixin` only warns. */
const hasOptionsApi = (): boolean => typeof __VUE_OPTIONS_API__ === 'undefined' || __VUE_OPTIONS_API__;
