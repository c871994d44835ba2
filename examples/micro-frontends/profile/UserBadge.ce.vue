<script setup>
defineProps({ name: String });
</script>

<template>
  <span>{{ name }}</span>
</template>

<style>
span {
  display: block;
  padding: 0.1rem 0.7rem;
  border-radius: 1rem;
  background: #4646d6;
  color: #fff;
  font-size: 0.9rem;
}
</style>
