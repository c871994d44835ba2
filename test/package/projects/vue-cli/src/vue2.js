import Vue from 'vue';
import bridge, { defineElement, useHeader } from 'vue-element-bridge/vue2';
import App from './App.vue';
import UserCard from './UserCard.vue';

Vue.use(bridge).createAPI(UserCard);
defineElement('user-card', UserCard);
new Vue({ render: (h) => h(App) }).$mount('#app');
window.useHeader = useHeader;
