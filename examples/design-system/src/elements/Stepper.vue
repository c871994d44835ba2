<!-- A whole number, as a form control. -->
<script setup lang="ts">
defineOptions({ element: { form: true } });
const count = defineModel<number>({ default: 0 });
</script>

<template>
  <button type="button" aria-label="Fewer" @click="count = count - 1">−</button>
  <output>{{ count }}</output>
  <button type="button" aria-label="More" @click="count = count + 1">+</button>
</template>

<style>
:host {
  display: inline-flex;
  align-items: center;
  gap: 0.75em;
}
button {
  inline-size: 2em;
  block-size: 2em;
  border: 1px solid #8884;
  border-radius: 0.5em;
  background: none;
  color: inherit;
  font: inherit;
}
</style>
