<!-- A short status. -->
<script setup lang="ts">
defineProps<{
  /** Chooses the colour. */
  tone?: 'good' | 'bad';
}>();
</script>

<template>
  <span :class="tone"><slot /></span>
</template>

<style>
span {
  padding: 0.125em 0.625em;
  border: 1px solid;
  border-radius: 1em;
  font-size: 0.875em;
}
.good {
  color: green;
}
.bad {
  color: firebrick;
}
</style>
