<script lang="ts">
import { defineComponent } from 'vue';

export default defineComponent({
  created() {
    this.$setHeader('Home');
  },
  methods: {
    async save() {
      this.$loading.show('Saving');
      const isSure = await this.$confirm('Overwrite?');
      this.$loading.hide();
      if (isSure) this.$toast.success('Saved');
    },
  },
});
</script>

<template>
  <app-header title="Shop"><a slot="end" href="#help">Help</a></app-header>
  <button id="save" @click="save">Save</button>
</template>
