import { defineElement } from 'vue-element-bridge';
import UserCard from './UserCard.vue';

defineElement('user-card', UserCard);
