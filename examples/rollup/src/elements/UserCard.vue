<script setup>
defineProps({ name: String, visits: { type: Number, default: 0 } });
defineEmits(['greet']);
</script>

<template>
  <button @click="$emit('greet', name)">{{ name }}, visit {{ visits + 1 }}</button>
</template>

<style scoped>
button {
  color: green;
}
</style>
