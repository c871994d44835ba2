import type { VueConstructor } from 'vue2';
import { BUILT_INS } from '../../../elements/index.js';
import { isServer } from '../../common/page.js';
import type { Dictionary } from '../../common/types.js';
import { setCallTarget } from '../../create-api/call-target.js';
import { createAPIFor } from '../../create-api/register.js';
import type { ApiNaming, ApiSettings } from '../../create-api/types.js';
import { vue2Adapter } from '../../create-api/vue2/adapter.js';
import type { DrawVue } from '../../services/vue-content.js';
import { followVue2App } from '../../vue/vue2-app.js';
import { isVue2Instance } from '../../vue/vue2-internals.js';
import { vue2Owner } from '../../vue/vue2-owner.js';
import { viewWithVue2 } from '../../vue/vue2-view.js';
import { connectApp, type AppPageOptions } from '../connect-app.js';
import { loadingDirective } from '../directive.js';
import { unusedMemberNames, mayUseName, memberDescriptor, membersFor } from '../members.js';
import { componentForTag } from './tag-component.js';

const namings = new WeakMap<VueConstructor, ApiNaming>();

export function installVue2(
  Vue: VueConstructor,
  { callTarget, ...given }: ApiSettings,
  drawVue: DrawVue,
): void {
  const prototype = Vue.prototype as Dictionary;
  for (const builtIn of BUILT_INS) componentForTag(builtIn).install(Vue);

  setCallTarget(prototype, callTarget);
  const isRepeat = '$bridge' in prototype;
  // A repeat without options, such as the script loaded twice, leaves the earlier naming in force.
  if (!isRepeat || Object.keys(given).length) {
    namings.set(Vue, { ...namings.get(Vue), ...given });
    Vue.createAPI = createAPIFor(vue2Adapter(Vue), prototype, namings.get(Vue));
  }
  if (isRepeat) return;

  for (const name of unusedMemberNames(prototype)) {
    Object.defineProperty(
      prototype,
      name,
      memberDescriptor(
        name,
        (self) => membersFor(drawVue, isVue2Instance(self) ? vue2Owner(self) : undefined)[name],
      ),
    );
  }
  const { $loading } = membersFor(drawVue);
  if (mayUseName('$loading', '$loading' in Vue, 'this.$bridge.loading')) Vue.$loading = $loading;
  if (mayUseName('v-loading', Vue.directive('loading'), 'loading({ target })'))
    Vue.directive('loading', loadingDirective($loading));
}

/** Applies the app's options `views`, `header` and `router` to the page, for as long as the app lives. */
export function connectVue2App(
  Vue: VueConstructor,
  options: AppPageOptions | undefined,
  drawVue: DrawVue,
): void {
  if (options && !isServer())
    followVue2App(Vue, (root) => connectApp(options, { drawVue }, (view) => viewWithVue2(Vue, view, root)));
}
