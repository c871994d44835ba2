import { createRouter, createWebHashHistory } from 'vue-router';
import CareGuide from './pages/CareGuide.vue';
import PlantDetail from './pages/PlantDetail.vue';
import PlantList from './pages/PlantList.vue';

const routes = [
  // It sets no header, so the plugin's default shows.
  { path: '/', component: PlantList },
  {
    path: '/plants/:id',
    component: PlantDetail,
    props: true,
    children: [{ path: 'care', component: CareGuide }],
  },
  {
    path: '/basket',
    component: () => import('./pages/TheBasket.vue'),
    meta: { header: { title: 'Basket', backFallback: '#/' } },
  },
];

export const router = createRouter({ history: createWebHashHistory(), routes });
