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

/**
 * Sets the page's one header, replacing the last call's options. Null removes or hides it.
 * @example setHeader({ title: 'Order', back: true });
 */
export const setHeader: SetHeader = /* @__PURE__ */ headerFor({ drawVue });
/** @example toast.success('Saved'); */
export const toast: Toast = /* @__PURE__ */ toastFor({ drawVue });
/** @example await loading.during(save(), 'Saving'); */
export const loading: Loading = /* @__PURE__ */ loadingFor({ drawVue });
/** @example await alert('The file is too large.'); */
export const alert: Dialogs['alert'] = /* @__PURE__ */ alertFor({ drawVue });
/** @example if (await confirm('Delete?', { danger: true })) remove(); */
export const confirm: Dialogs['confirm'] = /* @__PURE__ */ confirmFor({ drawVue });
/** @example const name = await prompt('Name?'); */
export const prompt: Dialogs['prompt'] = /* @__PURE__ */ promptFor({ drawVue });
/** @example const size = await choose('Size?', ['S', 'M', 'L']); */
export const choose: Dialogs['choose'] = /* @__PURE__ */ chooseFor({ drawVue });
/** @example configure({ toast: { position: 'top-end' } }); */
export const configure: Configure = /* @__PURE__ */ configureFor({ drawVue }, (view) =>
  viewWithVue2(Vue, view),
);
