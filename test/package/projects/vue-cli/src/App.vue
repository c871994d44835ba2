<script>
export default {
  created() {
    this.$setHeader('Home');
  },
  methods: {
    async save() {
      if (await this.$confirm('Save?')) this.$toast('Saved');
      this.$createUserCard({ name: 'Bo', visits: 4 });
    },
  },
};
</script>

<template>
  <button id="save" @click="save">Save</button>
</template>
