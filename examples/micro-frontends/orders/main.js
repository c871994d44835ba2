import Vue from 'vue';
import bridge from 'vue-element-bridge/vue2';
import App from './App.vue';
import Receipt from './Receipt.vue';

let root;

Vue.use(bridge, { callTarget: () => root.$el });
Vue.createAPI(Receipt, true);

export async function bootstrap() {}

export async function mount({ container }) {
  root = new Vue({ render: (h) => h(App) }).$mount(container.querySelector('#app'));
}

export async function unmount() {
  root.$destroy();
  root = undefined;
}
