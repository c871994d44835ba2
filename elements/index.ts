// The built-in tags. The plugins, the types and the editor data all follow this list.
import { dialogElement } from './dialog/index.js';
import { headerElement } from './header/index.js';
import { loaderElement } from './loader/index.js';
import { toastElement } from './toast/index.js';

export const BUILT_INS = [headerElement, toastElement, loaderElement, dialogElement] as const;
