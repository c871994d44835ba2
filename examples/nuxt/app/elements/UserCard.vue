<script setup>
defineProps({ tags: Array });
const user = useState('user');
</script>

<template>
  <p>Hello, {{ user }}. <NuxtLink to="/orders">Your orders</NuxtLink></p>
  <p class="tags">{{ tags?.join(', ') }}</p>
</template>

<style>
p {
  min-height: 1.5em;
  color: green;
}
</style>
