<script setup>
import { useHeader } from 'vue-element-bridge';

const props = defineProps({ plant: Object });

// When this nested page goes, its parent's header comes back.
useHeader(() => ({
  title: 'Care guide',
  subtitle: props.plant.name,
  backFallback: `#/plants/${props.plant.id}`,
}));
</script>

<template>
  <div class="stack">
    <p class="card">
      <b>Light</b><small>{{ plant.light }}</small>
    </p>
    <p class="card"><b>Water</b><small>Once a week in summer, and less in winter</small></p>
    <p class="card"><b>Food</b><small>Monthly, from April to September</small></p>
  </div>
</template>
