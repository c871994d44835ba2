import { createApp } from 'vue';
import bridge, { defineElement } from 'vue-element-bridge';
import App from './App.vue';
import UserBadge from './UserBadge.ce.vue';

defineElement('user-badge', UserBadge);

let app;

export async function bootstrap() {}

export async function mount({ container }) {
  app = createApp(App).use(bridge);
  app.mount(container.querySelector('#app'));
}

export async function unmount() {
  app.unmount();
  app = undefined;
}
