// Each library is loaded only on its own page, on which a small Vue app runs.
import { createApp, h } from 'vue';

const FOREVER = 1e9;

const mount = (render) => createApp(render).mount(document.body.appendChild(document.createElement('div')));
mount(() => h('button', 'Save'));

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

async function notyf() {
  await import('notyf/notyf.min.css');
  const { Notyf } = await import('notyf');
  const stack = new Notyf({ duration: 0 });
  return contender('.notyf__toast', (text) => stack.dismiss.bind(stack, stack.success(text)));
}

async function elementPlus() {
  await import('element-plus/es/components/message/style/css');
  const { ElMessage } = await import('element-plus/es/components/message/index.mjs');
  return contender('.el-message', (message) => ElMessage({ message, duration: 0 }).close);
}

export const toasts = {
  async ours() {
    const { configure, toast } = await import('vue-element-bridge');
    configure({ toast: { max: Infinity } });
    return contender('app-toast', (text) => toast(text, { duration: 0 }).close);
  },
  Notyf: notyf,
  control: notyf,
  async Vant() {
    await import('vant/es/toast/style/index.mjs');
    const { allowMultipleToast, showToast } = await import('vant/es/toast/index.mjs');
    allowMultipleToast();
    return contender('.van-toast', (message) => showToast({ message, duration: 0 }).close);
  },
  'Element Plus': elementPlus,
  async 'vue-sonner'() {
    await import('vue-sonner/style.css');
    const { toast, Toaster } = await import('vue-sonner');
    mount(() => h(Toaster, { visibleToasts: 100 }));
    return contender('[data-sonner-toast]', (text) =>
      toast.dismiss.bind(null, toast(text, { duration: FOREVER })),
    );
  },
};

export const firstToast = { ours: toasts.ours, 'Element Plus': elementPlus, control: elementPlus };
