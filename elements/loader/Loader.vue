<!--
  A spinner or progress ring with its text. Written in a page it is inline; `loading()` uses it as a cover.

  @csspart cover - What lies over the page or the target.
  @csspart panel - The box around indicator and text.
  @csspart indicator - The spinner or progress ring.
  @csspart bar - The line of `loading({ bar: true })`.
  @csspart text - The text.
  @cssprop --bridge-veil - The colour that a loader lays over what it covers.
-->
<script setup lang="ts">
import { computed, onScopeDispose, shallowRef, useHost } from 'vue';
import { animateExit } from '../../src/dom/motion/exit.js';
import { selfAndAncestors, isElement } from '../../src/dom/query/tree.js';
import { RING } from '../shared/icons.js';
import { useExit } from '../shared/use-exit.js';
import { useLabel } from '../shared/use-label.js';
import { useModal } from '../shared/use-modal.js';
import { useRepeatKey } from '../shared/use-repeat.js';
import { blockInput } from './block-input.js';
import type { LoaderProps } from './types.js';
import { useBar } from './use-bar.js';

const { text, progress, covers, hasView, hasMarkup, mask } = defineProps<LoaderProps>();
defineOptions({
  element: {
    props: {
      covers: { reflect: true },
      hasView: { attribute: false },
      hasMarkup: { attribute: false },
      mask: { attribute: false },
    },
  },
});
defineSlots<{
  /** Markup in place of the text. */
  default?(): unknown;
}>();

const label = useLabel();
const textKey = covers ? useRepeatKey() : 0;

const percent = computed(() => (progress == null ? undefined : Math.round(progress * 100)));

const coversPage = covers === 'page';
const isModal = coversPage && mask?.layer === undefined;
const isSilent = computed(() => !!mask && !text && !hasMarkup);
const CoverTag = isModal ? 'dialog' : 'div';
const cover = shallowRef<HTMLDialogElement | null>(null);
const modal = useModal(cover, () => isModal, { yields: true });
const host = useHost()!;
if (isModal) onScopeDispose(blockInput(host, () => cover.value));

const bar = shallowRef<HTMLElement | null>(null);
const barStyle = covers === 'bar' ? useBar(bar, () => progress) : undefined;
if (covers && !barStyle) {
  // The fading copy of a target's loader must stay below whatever covers the target, such as the header.
  const isInFlow = (): boolean =>
    !coversPage &&
    !selfAndAncestors(host)
      .filter(isElement)
      .some((each) => getComputedStyle(each).position === 'fixed');
  useExit(() => animateExit(cover.value!, { zIndex: isInFlow() ? host.style.zIndex : undefined }));
}

/** A phone's back gesture closes a dialog, and fires no key event that we could cancel. So we open it again. */
function reopen(): void {
  if (modal.wasClosedByBrowser()) modal.reopen();
}
</script>

<template>
  <CoverTag
    ref="cover"
    part="cover"
    :class="[covers ?? 'inline', { view: hasView, silent: isSilent }]"
    :aria-labelledby="isModal ? 'text' : undefined"
    :tabindex="isModal ? -1 : undefined"
    v-bind="coversPage && !isModal ? { style: { zIndex: mask!.layer } } : {}"
    @close="reopen"
  >
    <div
      v-if="covers === 'bar'"
      ref="bar"
      part="bar"
      role="progressbar"
      aria-labelledby="text"
      :aria-valuenow="percent"
      :class="{ creeping: progress == null }"
      :style="barStyle"
    />
    <div v-if="hasView" id="text" role="status">
      <div :key="textKey">
        <span v-if="!text && !hasMarkup" class="unseen">{{ label('loading') }}</span>
        <slot v-pre name="bridge-view"></slot>
      </div>
    </div>
    <div v-else part="panel">
      <svg
        v-if="covers !== 'bar'"
        part="indicator"
        viewBox="0 0 24 24"
        :class="{ spinning: progress == null }"
        :aria-hidden="progress == null"
        role="progressbar"
        aria-labelledby="text"
        :aria-valuenow="percent"
      >
        <path :d="RING" class="track" />
        <path :d="RING" class="done" pathLength="1" :stroke-dashoffset="1 - (progress ?? 0.3)" />
      </svg>
      <div
        id="text"
        part="text"
        role="status"
        dir="auto"
        :aria-label="isSilent ? label('loading') : undefined"
      >
        <span v-if="!isSilent" :key="textKey">
          <slot
            ><span class="plain" data-allow-mismatch="text">{{ text || label('loading') }}</span></slot
          >
        </span>
      </div>
    </div>
    <!-- A native slot, for the toasts. -->
    <slot v-pre name="bridge-overlay"></slot>
  </CoverTag>
</template>

<style src="../shared/theme.css"></style>
<style src="../shared/floating.css"></style>
<style>
:host {
  display: inline-block;
  vertical-align: middle;
}

:host([covers='page']),
:host([covers='bar']) {
  display: contents;
}

:host([covers='page'][data-bridge-guest]) {
  display: contents !important;
}

@media print {
  .bar,
  .page,
  .target {
    display: none !important;
  }
}

[part='panel'] {
  display: flex;
  align-items: center;
  gap: 0.625em;
  min-inline-size: 0;
  overflow-wrap: anywhere;
}

.inline svg {
  inline-size: 1.25em;
  block-size: 1.25em;
}

svg {
  color: var(--_accent);
  stroke-width: 2.5;
}

.track {
  opacity: 0.2;
}

.done {
  stroke-dasharray: 1;
  transition: stroke-dashoffset 0.2s;
}

.page,
.target {
  /* Also while a page loader waits beneath a dialog, and is not open. */
  display: grid;
  place-content: center;
  inline-size: 100%;
  block-size: 100%;
  overflow: hidden;
  background: var(--bridge-veil, color-mix(in srgb, var(--_surface) 80%, transparent));
  color: var(--_text);
  font-size: 0.875em;
  cursor: progress;
  animation: enter 0.15s ease-out;
}

/* The spinner is in the middle of what can be seen. */
.target {
  padding: var(--_offscreen, 0);
}

/* Keeps the text clear of what shows through the veil. */
.target [part='panel'] {
  padding: 0.5em 0.75em;
  border-radius: var(--_radius);
  background: var(--_surface);
}

.page {
  position: fixed;
  z-index: 2147483647;
  inset: 0;
  max-inline-size: none;
  max-block-size: none;
  margin: 0;
  padding: 1em;
  border: 0;
  outline: none;
  background: var(--bridge-veil, light-dark(#f4f5f8b3, #0c0d11b3));
}

.page.view,
.target.view {
  background: var(--bridge-veil, none);
  color: inherit;
  font-size: 1em;
}

::backdrop {
  background: none;
}

.page [part='panel'] {
  flex-direction: column;
  gap: 0.75em;
  min-inline-size: 9.75em;
  max-inline-size: 25em;
  max-block-size: calc(100dvh - 2em);
  padding: 1.7em 1.7em 1.4em;
  overflow: hidden;
  border: 1px solid var(--_border);
  border-radius: var(--_radius);
  background: var(--_surface);
  box-shadow: var(--_shadow);
  pointer-events: none;
}

.silent.page [part='panel'],
.silent.target [part='panel'] {
  gap: 0;
  min-inline-size: 0;
  padding: 0;
  border: 0;
  background: none;
  box-shadow: none;
}

.page svg {
  inline-size: 2.6em;
  block-size: 2.6em;
}

.bar {
  position: fixed;
  inset: env(safe-area-inset-top) 0 auto;
  inline-size: auto;
  margin: 0;
  padding: 0;
  overflow: visible;
  border: 0;
  background: none;
  pointer-events: none;
}

/* This text is for screen readers alone. */
.unseen,
.bar [part='panel'] {
  position: absolute;
  inline-size: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}

/* This is a border, because forced-colours mode removes backgrounds. */
[part='bar'] {
  border-block-start: 3px solid var(--_accent);
  border-start-end-radius: 2px;
  border-end-end-radius: 2px;
  box-shadow: 0 0 6px -1px var(--_accent);
  transition: inline-size 0.2s ease-out;
}

.creeping {
  inline-size: max(92%, var(--_reached));
  animation: creep 20s cubic-bezier(0.05, 0.8, 0.1, 1);
}

@keyframes creep {
  from {
    inline-size: max(4%, var(--_reached));
  }
}

::slotted(*) {
  pointer-events: auto;
}
</style>
