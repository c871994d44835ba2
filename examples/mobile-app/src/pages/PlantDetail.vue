<script setup>
import { computed } from 'vue';
import { useBridge, useHeader } from 'vue-element-bridge';
import PlantPicture from '../look/PlantPicture.vue';
import { shop } from '../shop.js';

const props = defineProps({ id: String });
const plant = computed(() => shop.plants.find(({ id }) => id === props.id));
const { choose, toast } = useBridge();

useHeader(() => ({ title: plant.value?.name ?? 'Not found', backFallback: '#/' }));

async function add() {
  const size = await choose('Which pot?', ['Small', 'Medium', 'Large']);
  if (!size) return;
  const key = Symbol();
  shop.basket.push({ ...plant.value, size, key });
  const onClick = () => (shop.basket = shop.basket.filter((item) => item.key !== key));
  toast('Added to your basket', { action: { label: 'Undo', onClick } });
}
</script>

<template>
  <RouterView v-if="plant" v-slot="{ Component }">
    <component :is="Component" v-if="Component" :plant="plant" />
    <div v-else class="stack">
      <PlantPicture :hue="plant.hue" height="180" width="100%" />
      <button class="main" @click="add">Add to basket, €{{ plant.price }}</button>
      <p>{{ plant.about }}</p>
      <RouterLink class="card row" :to="`/plants/${id}/care`"
        ><span class="grow"><b>Care guide</b><small>Light, water and food</small></span></RouterLink
      >
    </div>
  </RouterView>
  <p v-else>We do not sell that plant.</p>
</template>
