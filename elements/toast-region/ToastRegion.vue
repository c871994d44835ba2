<!-- Lays out the toasts that `toast()` makes. Each names its position as its slot. -->
<script setup lang="ts">
import { useHost } from 'vue';
import { useStackAnimation } from './use-stack-animation.js';

const animateStack = useStackAnimation(useHost()!);
</script>

<!-- These are native slots that always exist, so adding a toast does not render the region again. -->
<template>
  <div class="area" @slotchange="animateStack">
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
/* These are `!important`, so that the page's rules for popovers do not draw the host. */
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

/* What can be seen of the screen, clear of the header and of an open sheet. */
.area {
  --_gap: calc(var(--bridge-toast-offset, 1em) - 0.25em);
  --_side: max(1em, env(safe-area-inset-left), env(safe-area-inset-right));
  position: fixed;
  top: max(
    var(--_hidden-top, 0px) + var(--_gap) + env(safe-area-inset-top),
    var(--bridge-header-offset, 0px) + 0.25em
  );
  right: calc(var(--_hidden-right, 0px) + var(--_side));
  bottom: max(
    var(--_hidden-bottom, 0px) + var(--_gap) + env(safe-area-inset-bottom),
    var(--_sheet-height, 0px) + 0.25em
  );
  left: calc(var(--_hidden-left, 0px) + var(--_side));
  pointer-events: none;
}

.top,
.bottom {
  display: flex;
  position: absolute;
  flex-direction: column;
  inset-inline: 0;
}

.top {
  inset-block-start: 0;
}

.bottom {
  inset-block-end: 0;
}

slot {
  display: flex;
  flex-direction: column;
  inline-size: min(var(--bridge-toast-width, 23em), 100%);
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

/* This is a padding and not a gap, so that the mouse stays on the stack between two toasts. */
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
  }

  .bottom slot {
    align-self: end;
  }
}
</style>
