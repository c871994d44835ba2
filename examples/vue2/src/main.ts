import Vue from 'vue';
import bridge, { defineElement } from 'vue-element-bridge/vue2';
import App from './App.vue';
import styles from './user-card.css?inline';
import UserCard from './UserCard.vue';

Vue.use(bridge);
new Vue({ render: (h) => h(App) }).$mount('#app');
defineElement('user-card', UserCard, { styles });
