import type { Kit } from './kit.js';
import { masksFor, type Masks } from './loading.js';
import { messageBoxesFor, type MessageBoxes } from './message-box.js';
import { MESSAGE, noticesFor, NOTIFICATION, type Notices } from './notices.js';

export interface KitServices {
  readonly masks: Masks;
  /** What a plugin puts on `this`. */
  readonly members: {
    $message: Notices;
    $notify: Notices;
    $msgbox: MessageBoxes;
    $loading: Masks['service'];
  } & {
    [Name in 'alert' | 'confirm' | 'prompt' as `$${Name}`]: MessageBoxes[Name];
  };
}

export function servicesOf(kit: Kit): KitServices {
  const [boxes, masks] = [messageBoxesFor(kit), masksFor(kit)];
  return {
    masks,
    members: {
      $message: noticesFor(kit, 'Message()', MESSAGE),
      $notify: noticesFor(kit, 'Notification()', NOTIFICATION),
      $msgbox: boxes,
      $alert: boxes.alert,
      $confirm: boxes.confirm,
      $prompt: boxes.prompt,
      $loading: masks.service,
    },
  };
}
