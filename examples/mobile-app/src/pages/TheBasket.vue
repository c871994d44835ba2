<script setup>
import PlantPicture from '../look/PlantPicture.vue';
import { request } from '../request.js';
import { shop } from '../shop.js';

async function pay() {
  // This example has no server, so the request fails, and the helper shows its toast.
  const [{ status }] = await Promise.allSettled([request({ method: 'post', url: '/orders' })]);
  if (status === 'fulfilled') shop.basket = [];
}
</script>

<template>
  <div class="stack">
    <p v-for="item in shop.basket" :key="item.key" class="card row">
      <PlantPicture :hue="item.hue" width="48" />
      <span class="grow"
        ><b>{{ item.name }}</b
        ><small>{{ item.size }} pot</small></span
      >
      <b>€{{ item.price }}</b>
    </p>
    <button v-if="shop.basket.length" class="main" @click="pay">Pay</button>
    <p v-else>Your basket is empty.</p>
  </div>
</template>
