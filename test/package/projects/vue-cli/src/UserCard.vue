<script>
export default { name: 'user-card', props: { name: String, visits: Number } };
</script>

<template>
  <p>{{ name }}, visit {{ visits + 1 }}<slot>.</slot></p>
</template>
