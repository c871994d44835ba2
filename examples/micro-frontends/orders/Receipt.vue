<script>
export default { name: 'receipt', props: { total: String } };
</script>

<template>
  <p class="receipt">Total: {{ total }} <button @click="remove()">Close</button></p>
</template>

<style scoped>
.receipt {
  padding: 0.75rem;
  border: 1px dashed #888;
  border-radius: 0.5rem;
}
</style>
