<!-- Lays out the toasts that `toast()` makes. Each names its position as its slot. -->
<script setup lang="ts">
import { useHost } from 'vue';
import { useGlide } from './use-glide.js';

const glide = useGlide(useHost()!);
</script>

<template>
  <div v-for="edge in ['top', 'bottom']" :key="edge" :class="['edge', edge]" @slotchange="glide">
    <!-- Native slots, which are always there, so that a toast does not cost a render of the region. -->
    <component
      :is="'slot'"
      v-for="side in ['start', 'center', 'end']"
      :key="side"
      :name="`${edge}-${side}`"
      :class="side"
    />
  </div>
</template>

<style>
/* Important, so that the page's rules for popovers do not draw the host. */
:host {
  display: block !important;
  position: fixed !important;
  inline-size: 0 !important;
  block-size: 0 !important;
  padding: 0 !important;
  border: 0 !important;
  overflow: visible !important;
  box-shadow: none !important;
}

.edge {
  display: flex;
  position: fixed;
  flex-direction: column;
  inset-inline: max(1rem, env(safe-area-inset-left), env(safe-area-inset-right));
  max-block-size: calc(100dvh - 2rem);
  pointer-events: none;
}

.top {
  --_enter-from: -0.5rem;
  inset-block-start: calc(var(--bridge-toast-offset, 1rem) + env(safe-area-inset-top) - 0.25rem);
}

.bottom {
  --_enter-from: 0.5rem;
  inset-block-end: calc(var(--bridge-toast-offset, 1rem) + env(safe-area-inset-bottom) - 0.25rem);
}

slot {
  display: flex;
  flex-direction: column;
  inline-size: min(var(--bridge-toast-width, 23rem), 100%);
  min-block-size: 0;
}

/* The newest toast is nearest to the edge. */
.top slot {
  flex-direction: column-reverse;
}

.center {
  align-self: center;
}

.end {
  align-self: end;
}

/* Padding, not a gap, so that the mouse never leaves the stack between two toasts. */
::slotted(*) {
  padding-block: 0.25rem !important;
  pointer-events: auto;
}

/* With room for three stacks, they stand side by side. */
@media (min-width: 74rem) {
  .edge {
    flex-direction: row;
    justify-content: space-between;
  }

  .edge slot {
    align-self: start;
    max-block-size: inherit;
  }

  .bottom slot {
    align-self: end;
  }
}
</style>
