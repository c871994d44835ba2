<script setup>
useState('user', () => 'Ann');
useHeader({ title: 'Home', actions: [{ label: 'Orders', href: '/orders' }] });
const { toast } = useBridge();
</script>

<template>
  <main>
    <acme-user-card :tags="['new', 'paid']" />
    <button @click="toast.success('Saved')">Save</button>
  </main>
</template>
