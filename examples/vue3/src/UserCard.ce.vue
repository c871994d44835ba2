<script setup lang="ts">
const { name, visits = 0 } = defineProps<{ name: string; visits?: number }>();
const emit = defineEmits<{ greet: [name: string] }>();
</script>

<template>
  <button @click="emit('greet', name)">{{ name }}, visit {{ visits + 1 }}</button>
</template>

<style>
button {
  color: green;
}
</style>
