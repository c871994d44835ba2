<script lang="ts">
import { defineComponent } from 'vue';

export default defineComponent({
  props: { name: { type: String, required: true }, visits: { type: Number, default: 0 } },
  emits: ['greet'],
});
</script>

<template>
  <button @click="$emit('greet', name)">{{ name }}, visit {{ visits + 1 }}</button>
</template>
