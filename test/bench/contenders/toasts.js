import { ElMessage } from 'element-plus';
import 'element-plus/es/components/message/style/css';
import { Notyf } from 'notyf';
import 'notyf/notyf.min.css';
import { allowMultipleToast, showToast } from 'vant';
import 'vant/es/toast/style/index.mjs';
import { createApp, h } from 'vue';
import { configure, toast } from 'vue-element-bridge';
import { toast as sonner, Toaster } from 'vue-sonner';
import 'vue-sonner/style.css';

const FOREVER = 1e9;

configure({ toast: { max: Infinity } });
allowMultipleToast();
createApp(() => h(Toaster, { visibleToasts: 100 })).mount(
  document.body.appendChild(document.createElement('div')),
);
const notyf = new Notyf({ duration: 0 });

/** `show` returns the function that closes that toast. */
function contender(selector, show) {
  let closers = [];
  const shown = () => [...document.querySelectorAll(selector)];
  const hasText = (element) => /Toast \d/.test((element.shadowRoot ?? element).textContent);
  return {
    create(count) {
      closers = Array.from({ length: count }, (_, index) => show(`Toast ${index}`));
    },
    isDone: () =>
      shown().filter((element) => hasText(element) && element.style.display !== 'none').length ===
      closers.length,
    verify: () => shown().every((element) => element.offsetWidth > 0),
    clear() {
      for (const close of closers) close();
    },
    isClear: () => !shown().length,
  };
}

const plain = () => contender('.notyf__toast', (text) => notyf.dismiss.bind(notyf, notyf.success(text)));

export const toasts = {
  ours: contender('app-toast', (text) => toast(text, { duration: 0 }).close),
  Notyf: plain(),
  control: plain(),
  Vant: contender('.van-toast', (message) => showToast({ message, duration: 0 }).close),
  'Element Plus': contender('.el-message', (message) => ElMessage({ message, duration: 0 }).close),
  'vue-sonner': contender('[data-sonner-toast]', (text) =>
    sonner.dismiss.bind(null, sonner(text, { duration: FOREVER })),
  ),
};
