<script setup>
defineProps({ hue: Number });
</script>

<template>
  <svg viewBox="0 0 100 100" aria-hidden="true" :style="{ '--hue': hue }">
    <path
      v-for="angle in [-52, 52, -24, 24, 0]"
      :key="angle"
      class="leaf"
      d="M50 66C38 50 40 30 50 16c10 14 12 34 0 50"
      :transform="`rotate(${angle} 50 66)`"
    />
    <path fill="#c8734b" d="M35 64h30l-4 22H39z" />
  </svg>
</template>

<style scoped>
svg {
  border-radius: 0.8rem;
  background: light-dark(hsl(var(--hue) 38% 90%), hsl(var(--hue) 18% 20%));
}
.leaf {
  fill: hsl(var(--hue) 38% 40%);
  stroke: hsl(var(--hue) 38% 28%);
  stroke-width: 0.8;
}
</style>
