import { reactive } from 'vue';
import { request } from './request.js';

export const shop = reactive({ plants: [], basket: [] });

export async function loadPlants() {
  shop.plants = await request({ url: '/plants.json' });
}
