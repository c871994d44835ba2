import { dialogElement } from '../../../elements/dialog/index.js';
import { headerElement } from '../../../elements/header/index.js';
import { loaderElement } from '../../../elements/loader/index.js';
import { toastElement } from '../../../elements/toast/index.js';
import { tagComponent, type TagComponent } from './tag-component.js';

export const AppHeader: TagComponent<'app-header'> = /* @__PURE__ */ tagComponent(headerElement);
export const AppToast: TagComponent<'app-toast'> = /* @__PURE__ */ tagComponent(toastElement);
export const AppLoader: TagComponent<'app-loader'> = /* @__PURE__ */ tagComponent(loaderElement);
export const AppDialog: TagComponent<'app-dialog'> = /* @__PURE__ */ tagComponent(dialogElement);
