<script setup>
import { computed, ref } from 'vue';
import PlantPicture from '../look/PlantPicture.vue';
import { shop } from '../shop.js';

// The page is kept alive, so this text is still there after going back.
const search = ref('');
const found = computed(() =>
  shop.plants.filter(({ name }) => name.toLowerCase().includes(search.value.toLowerCase())),
);
</script>

<template>
  <div class="stack">
    <input v-model="search" type="search" aria-label="Search" placeholder="Search plants" />
    <RouterLink v-for="plant in found" :key="plant.id" class="card row" :to="`/plants/${plant.id}`">
      <PlantPicture :hue="plant.hue" width="64" />
      <span class="grow"
        ><b>{{ plant.name }}</b
        ><small>{{ plant.light }}</small></span
      >
      <b>€{{ plant.price }}</b>
    </RouterLink>
    <p v-if="!found.length">No plant has that name.</p>
  </div>
</template>
