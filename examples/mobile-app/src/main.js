import { createApp } from 'vue';
import bridge from 'vue-element-bridge';
import App from './App.vue';
import TheHeader from './look/TheHeader.vue';
import TheToast from './look/TheToast.vue';
import { router } from './router.js';
import './style.css';

createApp(App)
  .use(router)
  .use(bridge, { router, routeBar: true, header: 'Fern', views: { header: TheHeader, toast: TheToast } })
  .mount('#app');
