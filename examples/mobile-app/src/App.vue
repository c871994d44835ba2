<script setup>
import { loadPlants, shop } from './shop.js';

loadPlants();
</script>

<template>
  <main v-if="shop.plants.length">
    <RouterView v-slot="{ Component }">
      <KeepAlive include="PlantList"><component :is="Component" /></KeepAlive>
    </RouterView>
  </main>
</template>
