<script setup>
defineProps({ message: String, type: String, count: Number, actionLabel: String });
defineEmits(['action']);
</script>

<template>
  <div :class="['toast', type]">
    <p>
      <slot>{{ message }}</slot><span v-if="count > 1"> ({{ count }})</span>
    </p>
    <button v-if="actionLabel" @click="$emit('action')">{{ actionLabel }}</button>
  </div>
</template>

<style scoped>
.toast {
  display: flex;
  align-items: center;
  min-height: 3rem;
  padding-inline: 1.1rem 0.4rem;
  border: 1px solid #fff2;
  border-radius: 0.9rem;
  background: #1d2a24;
  box-shadow: 0 6px 20px #0004;
  color: #fff;
  font-size: 0.93rem;
}
.error {
  background: #8f2424;
}
p {
  flex: 1;
  margin: 0.6rem 0;
  padding-inline-end: 0.5rem;
}
button {
  min-height: 44px;
  padding: 0 0.8rem;
  border: 0;
  background: none;
  color: var(--sun);
  font: inherit;
  font-weight: 700;
}
</style>
