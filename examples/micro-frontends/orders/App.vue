<script>
export default {
  methods: {
    async cancelOrder() {
      if (
        await this.$confirm('Cancel order 1042?', {
          okLabel: 'Cancel order',
          cancelLabel: 'Keep',
          danger: true,
        })
      )
        this.$toast.success('Order cancelled');
    },
  },
};
</script>

<template>
  <div>
    <h2>Orders</h2>
    <button @click="$setHeader('Orders')">Set the header</button>
    <button @click="cancelOrder">Cancel an order</button>
    <button @click="$createReceipt({ total: '€42' })">Show the receipt</button>
  </div>
</template>
