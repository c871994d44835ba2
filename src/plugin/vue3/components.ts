import { dialogElement } from '../../../elements/dialog/index.js';
import { headerElement } from '../../../elements/header/index.js';
import { loaderElement } from '../../../elements/loader/index.js';
import { toastElement } from '../../../elements/toast/index.js';
import { componentForTag, type TagComponent } from './tag-component.js';

export const AppHeader: TagComponent<'app-header'> = /* @__PURE__ */ componentForTag(headerElement);
export const AppToast: TagComponent<'app-toast'> = /* @__PURE__ */ componentForTag(toastElement);
export const AppLoader: TagComponent<'app-loader'> = /* @__PURE__ */ componentForTag(loaderElement);
export const AppDialog: TagComponent<'app-dialog'> = /* @__PURE__ */ componentForTag(dialogElement);
