<script setup lang="ts">
const isBusy = true;
</script>

<template>
  <div v-loading="isBusy">
    <app-header title="Home" back />
    <!-- @vue-expect-error No such type. -->
    <app-toast type="danger" />
  </div>
</template>
