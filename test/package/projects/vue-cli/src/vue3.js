import { createApp } from 'vue';
import bridge, { defineElement } from 'vue-element-bridge';
import App from './App.vue';
import UserCard from './UserCard.vue';

const app = createApp(App).use(bridge);
app.createAPI(UserCard);
defineElement('user-card', UserCard);
app.mount('#app');
