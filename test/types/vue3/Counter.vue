<script setup lang="ts">
defineProps<{ step: number }>();
defineEmits<{ limitReached: [limit: number]; close: [total: number] }>();
const count = defineModel<number>();
defineExpose({ reset: () => void (count.value = 0) });
</script>

<template>
  <p>{{ count }}</p>
</template>
