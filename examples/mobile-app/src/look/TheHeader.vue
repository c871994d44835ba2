<script setup>
import { shop } from '../shop.js';

defineProps({ title: String, subtitle: String, back: Boolean });
defineEmits(['back']);
</script>

<template>
  <header>
    <button v-if="back" class="round back" aria-label="Back" @click="$emit('back')">
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M15 5l-7 7 7 7" /></svg>
    </button>
    <div class="titles">
      <h1>{{ title }}</h1>
      <p v-if="subtitle">{{ subtitle }}</p>
    </div>
    <RouterLink class="round" to="/basket" :aria-label="`Basket, ${shop.basket.length} items`">
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M5 8h14l-1 12H6zM9 11V7a3 3 0 0 1 6 0v4" /></svg>
      <span v-if="shop.basket.length" class="count">{{ shop.basket.length }}</span>
    </RouterLink>
  </header>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  min-height: 3.75rem;
  padding: env(safe-area-inset-top) 0.5rem 0;
  background: var(--deep);
  color: #fff;
}
.titles {
  flex: 1;
  min-width: 0;
  padding-inline: 0.5rem;
}
h1,
p {
  margin: 0;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
h1 {
  font: 600 1.3rem/1.25 var(--serif);
}
p {
  font-size: 0.8rem;
  line-height: 1.2;
  opacity: 0.85;
}
.round {
  display: grid;
  position: relative;
  place-items: center;
  width: 44px;
  height: 44px;
  padding: 0;
  border: 0;
  border-radius: 50%;
  background: none;
  color: inherit;
}
svg {
  width: 24px;
  fill: none;
  stroke: currentColor;
  stroke-width: 1.8;
  stroke-linecap: round;
  stroke-linejoin: round;
}
[dir='rtl'] .back {
  scale: -1 1;
}
.count {
  position: absolute;
  inset-block-start: 3px;
  inset-inline-end: 1px;
  min-width: 1.15rem;
  border-radius: 1rem;
  background: var(--sun);
  color: #222;
  font-size: 0.72rem;
  font-weight: 700;
  text-align: center;
}
</style>
