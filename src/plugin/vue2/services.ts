import Vue from 'vue2';
import { configureFor, type Configure } from '../../services/configure.js';
import { alertFor, chooseFor, confirmFor, promptFor, type Dialogs } from '../../services/dialogs/index.js';
import { headerFor, type SetHeader } from '../../services/header/index.js';
import { loadingFor, type Loading } from '../../services/loading/index.js';
import { toastFor, type Toast } from '../../services/toast/index.js';
import type { DrawVue } from '../../services/vue-content.js';
import { drawWithVue2 } from '../../vue/vue2-content.js';
import { viewWithVue2 } from '../../vue/vue2-view.js';

export const drawVue: DrawVue = (content, caller) => drawWithVue2(Vue, content, caller);

/** Sets the page's one header, replacing the last call's options. Null removes or hides it. */
export const setHeader: SetHeader = /* @__PURE__ */ headerFor({ drawVue });
export const toast: Toast = /* @__PURE__ */ toastFor({ drawVue });
export const loading: Loading = /* @__PURE__ */ loadingFor({ drawVue });
export const alert: Dialogs['alert'] = /* @__PURE__ */ alertFor({ drawVue });
export const confirm: Dialogs['confirm'] = /* @__PURE__ */ confirmFor({ drawVue });
export const prompt: Dialogs['prompt'] = /* @__PURE__ */ promptFor({ drawVue });
export const choose: Dialogs['choose'] = /* @__PURE__ */ chooseFor({ drawVue });
export const configure: Configure = /* @__PURE__ */ configureFor({ drawVue }, (view) =>
  viewWithVue2(Vue, view),
);
