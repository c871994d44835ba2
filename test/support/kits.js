// The modals of real UI kits, with their stock settings. Each opens around `content`, and says whether it is open.
import * as Radix from '@radix-ui/react-dialog';
import { Modal } from 'bootstrap';
import { ElDialog } from 'element-plus';
import { createFocusTrap } from 'focus-trap';
import { createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import * as Reka from 'reka-ui';
import { Popup } from 'vant';
import { createApp, h, ref } from 'vue';
import { createVuetify } from 'vuetify';
import { VCard } from 'vuetify/components/VCard';
import { VDialog } from 'vuetify/components/VDialog';
import { afterTest, page } from './index.js';

const BACKDROP = { position: 'fixed', inset: '0', background: '#0008' };
const PANEL = { position: 'fixed', top: '40px', left: '40px', padding: '24px', background: 'white' };

export function stylesheet(path) {
  const link = page(`<link rel="stylesheet" href="/node_modules/${path}">`);
  return new Promise((resolve) => link.addEventListener('load', resolve));
}

function inVue(content, render, ...plugins) {
  const open = ref(false);
  const body = () => h('div', { onVnodeMounted: ({ el }) => el.append(content) });
  const app = createApp({ render: () => render(open.value, (value) => (open.value = value), body) });
  plugins.reduce((each, plugin) => each.use(plugin), app).mount(page('<div></div>'));
  afterTest(() => app.unmount());
  open.value = true;
  return { isOpen: () => open.value, close: () => (open.value = false) };
}

export const kits = {
  Radix(content) {
    let state;
    function App() {
      const [open, onOpenChange] = (state = useState(true));
      return createElement(
        Radix.Root,
        { open, onOpenChange },
        createElement(
          Radix.Portal,
          null,
          createElement(Radix.Overlay, { style: BACKDROP }),
          createElement(
            Radix.Content,
            { style: PANEL },
            createElement(Radix.Title, null, 'Title'),
            createElement(Radix.Description, null, 'Description'),
            createElement('div', { ref: (node) => void (node?.firstChild || node?.append(content)) }),
          ),
        ),
      );
    }
    const root = createRoot(page('<div></div>'));
    root.render(createElement(App));
    afterTest(() => root.unmount());
    return { isOpen: () => state[0], close: () => state[1](false) };
  },

  Reka: (content) =>
    inVue(content, (open, set, body) =>
      h(Reka.DialogRoot, { open, 'onUpdate:open': set }, () =>
        h(Reka.DialogPortal, () => [
          h(Reka.DialogOverlay, { style: BACKDROP }),
          h(Reka.DialogContent, { style: PANEL }, () => [
            h(Reka.DialogTitle, () => 'Title'),
            h(Reka.DialogDescription, () => 'Description'),
            body(),
          ]),
        ]),
      ),
    ),

  async Vuetify(content) {
    await stylesheet('vuetify/dist/vuetify.css');
    return inVue(
      content,
      (modelValue, set, body) =>
        h(VDialog, { modelValue, 'onUpdate:modelValue': set, width: 400 }, () => h(VCard, body)),
      createVuetify(),
    );
  },

  async 'Element Plus'(content) {
    await stylesheet('element-plus/dist/index.css');
    return inVue(content, (modelValue, set, body) =>
      h(ElDialog, { modelValue, 'onUpdate:modelValue': set, title: 'Title' }, body),
    );
  },

  async Vant(content) {
    await stylesheet('vant/lib/index.css');
    return inVue(content, (show, set, body) => h(Popup, { show, 'onUpdate:show': set }, body));
  },

  async Bootstrap(content) {
    await stylesheet('bootstrap/dist/css/bootstrap.css');
    const element = page(
      '<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content"></div></div></div>',
    );
    element.querySelector('.modal-content').append(content);
    const modal = new Modal(element);
    modal.show();
    afterTest(() => modal.hide());
    return { isOpen: () => element.matches('.show'), close: () => modal.hide() };
  },

  'focus-trap'(content) {
    const element = page('<div role="dialog" aria-label="Title"><div></div></div>');
    Object.assign(element.style, PANEL);
    element.firstChild.append(content);
    const trap = createFocusTrap(element.firstChild, {
      onDeactivate: () => (element.hidden = true),
    }).activate();
    afterTest(() => trap.deactivate());
    return { isOpen: () => trap.active, close: () => trap.deactivate() };
  },

  'a native dialog'(content) {
    const dialog = page('<dialog></dialog>');
    dialog.append(content);
    dialog.showModal();
    return { isOpen: () => dialog.open, close: () => dialog.close() };
  },
};
