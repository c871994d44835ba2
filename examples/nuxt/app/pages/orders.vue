<script setup>
definePageMeta({ header: { title: 'Orders', backHref: '/' } });
</script>

<template>
  <main><p>No orders yet.</p></main>
</template>
