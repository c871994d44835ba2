<script setup>
import { useBridge } from 'vue-element-bridge';

const { loading, setHeader, toast } = useBridge();

async function save() {
  await loading.during(new Promise((resolve) => setTimeout(resolve, 800)), 'Saving');
  toast.success('Profile saved');
}

function signOut() {
  toast('Signed out', { nextPage: true });
  location.reload();
}
</script>

<template>
  <h2 class="name">Profile <user-badge name="Ann" /></h2>
  <div>
    <button @click="setHeader('Profile')">Set the header</button>
    <button @click="save">Save</button>
    <button @click="signOut">Sign out</button>
  </div>
</template>

<style scoped>
.name {
  display: flex;
  align-items: center;
  gap: 0.5rem;
}
div {
  display: flex;
  flex-wrap: wrap;
}
</style>
