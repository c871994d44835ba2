import { createApp } from 'vue';
import bridge, { defineElement } from 'vue-element-bridge';
import App from './App.vue';
import UserCard from './UserCard.ce.vue';

createApp(App).use(bridge).mount('#app');
defineElement('user-card', UserCard);
