<!-- Lays out the toasts that `toast()` makes. Each names its position as its slot. -->
<script setup lang="ts">
import { useHost } from 'vue';
import { useGlide } from './use-glide.js';

const glide = useGlide(useHost()!);
</script>

<!-- Native slots, which are always there, so that a toast does not cost a render of the region. -->
<template>
  <div @slotchange="glide">
    <div v-pre class="top">
      <slot name="top-start"></slot>
      <slot name="top-center"></slot>
      <slot name="top-end"></slot>
    </div>
    <div v-pre class="bottom">
      <slot name="bottom-start"></slot>
      <slot name="bottom-center"></slot>
      <slot name="bottom-end"></slot>
    </div>
  </div>
</template>

<style src="../shared/floating.css"></style>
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
  font-size: var(--bridge-font-size, medium) !important;
}

@media print {
  :host {
    display: none !important;
  }
}

:host::backdrop {
  display: none !important;
}

.top,
.bottom {
  display: flex;
  position: fixed;
  flex-direction: column;
  inset-inline: max(1em, env(safe-area-inset-left), env(safe-area-inset-right));
  max-block-size: calc(100dvh - 2em);
  pointer-events: none;
}

.top {
  inset-block-start: calc(var(--bridge-toast-offset, 1em) + env(safe-area-inset-top) - 0.25em);
}

.bottom {
  inset-block-end: calc(var(--bridge-toast-offset, 1em) + env(safe-area-inset-bottom) - 0.25em);
}

slot {
  display: flex;
  flex-direction: column;
  inline-size: min(var(--bridge-toast-width, 23em), 100%);
  min-block-size: 0;
}

/* The newest toast is nearest to the edge. */
.top slot {
  flex-direction: column-reverse;
}

[name$='center'] {
  align-self: center;
}

[name$='end'] {
  align-self: end;
}

/* Padding, not a gap, so that the mouse never leaves the stack between two toasts. */
::slotted(*) {
  padding-block: 0.25em !important;
  pointer-events: auto;
}

/* With room for three stacks, they stand side by side. */
@media (min-width: 74em) {
  .top,
  .bottom {
    flex-direction: row;
    justify-content: space-between;
  }

  .top slot,
  .bottom slot {
    align-self: start;
    max-block-size: inherit;
  }

  .bottom slot {
    align-self: end;
  }
}
</style>
