import type { ElMessageBoxOptions, LoadingOptions, MessageOptions, NotificationOptions } from 'element-plus';
import { ElLoading, ElMessage, ElMessageBox, ElNotification } from 'vue-element-bridge/element-plus';

declare const box: ElMessageBoxOptions;
declare const loading: LoadingOptions;
declare const message: MessageOptions;
declare const notification: NotificationOptions;

void ElMessageBox(box);
void ElMessageBox.confirm('Sure?', box);
void ElMessageBox.confirm('Sure?', 'Title', box);
ElLoading.service(loading).close();
ElMessage(message).close();
ElNotification(notification).close();

// A literal still gives its callbacks their types, and may have keys that we do not know.
void ElMessageBox.prompt('Name?', 'Title', {
  center: true,
  inputValidator: (text) => text.length > 1,
  beforeClose(action, instance, done) {
    instance.confirmButtonLoading = action === 'confirm';
    done();
  },
});
