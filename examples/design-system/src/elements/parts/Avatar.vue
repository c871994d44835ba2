<script setup lang="ts">
defineProps<{ name: string }>();
</script>

<template>
  <span class="avatar" aria-hidden="true">{{ name[0] }}</span>
</template>

<style scoped>
.avatar {
  display: grid;
  place-items: center;
  inline-size: 2em;
  block-size: 2em;
  border-radius: 50%;
  background: green;
  color: white;
}
</style>
