<script setup lang="ts">
import 'virtual:elements';
import 'virtual:elements/lazy';
</script>

<template>
  <acme-user-card :visits="2" @greet="$event.detail.toUpperCase()" />
  <!-- @vue-expect-error -->
  <acme-badge tone="loud" />
</template>
