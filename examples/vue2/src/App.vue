<script lang="ts">
import Vue from 'vue';

export default Vue.extend({
  created() {
    this.$setHeader('Home');
  },
  methods: {
    async save() {
      Vue.$loading.show('Saving');
      const isSure = await this.$confirm('Overwrite?');
      Vue.$loading.hide();
      if (isSure) this.$toast.success('Saved');
    },
  },
});
</script>

<template>
  <button id="save" @click="save">Save</button>
</template>
