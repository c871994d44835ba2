<script setup>
defineProps({ question: { type: String, default: 'Sure?' } });
</script>

<template>
  <button @click="$confirm(question)">Ask</button>
</template>
