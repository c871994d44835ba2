<!-- A person, with a count of their visits. -->
<script setup lang="ts">
import Avatar from './parts/Avatar.vue';
import type { User } from './parts/user';

const { visits = 0 } = defineProps<{
  /** Who it is. */
  user?: User;
  /** How often they have been here before. */
  visits?: number;
}>();
defineEmits<{ greet: [name: string] }>();
</script>

<template>
  <button v-if="user" type="button" @click="$emit('greet', user.name)">
    <Avatar :name="user.name" />{{ user.name }}, visit {{ visits + 1 }}
  </button>
</template>

<style>
button {
  display: inline-flex;
  align-items: center;
  gap: 0.5em;
  padding: 0.5em 1em 0.5em 0.5em;
  border: 1px solid #8884;
  border-radius: 2em;
  background: none;
  color: green;
  font: inherit;
}
</style>
