<script lang="ts">
declare module 'vue' {
  interface ComponentCustomProperties {
    $createCounter: ReturnType<typeof createAPI<typeof Counter>>['create'];
  }
}
</script>

<script setup lang="ts">
import { createApp } from 'vue';
import bridge, { createAPI, useAPI, useHeader, wrap } from 'vue-element-bridge';
import Counter from './Counter.vue';

createApp({}).use(bridge, { prefix: 'my' }).createAPI(Counter, { name: 'counter' });
// @ts-expect-error The prefix is a string.
createApp({}).use(bridge, { prefix: 1 });

useHeader(() => ({ title: 'Home' }));
useAPI(Counter).open({ step: 1, onLimitReached: (limit) => limit.toFixed() }) satisfies Promise<
  number | undefined
>;
// @ts-expect-error The step is a number.
useAPI(Counter).create({ step: '1' });

const element = new (wrap(Counter))();
element.reset();
element.value satisfies number | undefined;
element.addEventListener('limit-reached', ({ detail }) => detail satisfies number);
// @ts-expect-error Not exposed.
element.count;
</script>

<template>
  <app-header title="Home" back @back="$event.preventDefault()" />
  <app-toast type="success" @close="$event.detail.toUpperCase()" />
  <p v-loading="true" @click="$createCounter({ step: 1 }).reset()" />
  <p v-loading="{ active: true, text: 'Saving' }" @click="$loading.hide()" />
  <!-- @vue-expect-error No such type. -->
  <app-toast type="danger" />
  <!-- @vue-expect-error Not a value of v-loading. -->
  <p v-loading="{ text: 1n }" />
  <!-- @vue-expect-error The step is a number. -->
  <p @click="$createCounter({ step: '1' })" />
  <!-- @vue-expect-error No such verb. -->
  <p @click="$toast.danger('No')" />
</template>
