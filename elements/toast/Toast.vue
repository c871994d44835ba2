<!--
  A short message with an icon. `toast()` makes one for each call; it also works written in a page.

  @fires close - The user dismissed the toast, or pressed its action. Cancel the event to keep it from hiding.
  @csspart toast - The card.
  @csspart icon - The type's icon.
  @csspart title - The bold first line.
  @csspart message - The message.
  @csspart action - The action button.
  @csspart close - The close button.
  @cssprop --bridge-success - The success icon's colour.
  @cssprop --bridge-warning - The warning icon's colour.
  @cssprop --bridge-toast-width - The width of a stack. Set it on `:root`.
  @cssprop --bridge-toast-offset - A stack's distance from the top or bottom. Set it on `:root`.
-->
<script setup lang="ts">
import { useHost } from 'vue';
import { useLabels } from '../shared/use-labels.js';
import { useRepeatKey } from '../shared/use-repeat.js';
import { ICONS } from './icons.js';
import type { ToastEvents, ToastProps } from './types.js';
import { useSwipe } from './use-swipe.js';

const {
  message,
  type = 'default',
  title,
  dismissible,
  actionLabel,
  repeat,
  leaving,
} = defineProps<ToastProps>();
const emit = defineEmits<ToastEvents>();
defineOptions({
  element: {
    props: { type: { reflect: true }, repeat: { attribute: false }, leaving: { attribute: false } },
    events: { close: { cancelable: true } },
  },
});
defineSlots<{
  /** Markup in place of the message. */
  default?(): unknown;
}>();

const host = useHost()!;
const labels = useLabels();
const textKey = repeat ? useRepeatKey() : 0;
// In the stack, a live region of its own would keep the stack's from announcing it.
const politeRole = host.parentElement?.hasAttribute('aria-live') ? undefined : 'status';

const { offset, start: startSwipe } = useSwipe(
  () => dismissible,
  () => close('dismiss'),
);

function close(reason: 'dismiss' | 'action'): void {
  if ((emit('close', reason) as unknown) !== false) host.hidden = true;
}

function onKeydown(event: KeyboardEvent): void {
  if (event.key !== 'Escape' || !dismissible) return;
  event.preventDefault();
  event.stopPropagation();
  close('dismiss');
}
</script>

<template>
  <div
    part="toast"
    title=""
    :class="['toast', type, { leaving, dragged: offset }]"
    :style="offset ? { translate: `${offset}px` } : undefined"
    @pointerdown="startSwipe"
    @keydown="onKeydown"
  >
    <svg
      v-if="ICONS[type]"
      part="icon"
      :class="{ spinning: type === 'loading' }"
      viewBox="0 0 24 24"
      aria-hidden="true"
    >
      <path :d="ICONS[type]" />
    </svg>
    <!-- Focusable, since long text scrolls. -->
    <div class="text" tabindex="0" :role="type === 'error' ? 'alert' : politeRole">
      <div v-if="title" :key="`title${textKey}`" part="title" dir="auto">
        <span class="plain">{{ title }}</span>
      </div>
      <div :key="textKey" part="message" dir="auto">
        <slot
          ><span class="plain">{{ message }}</span></slot
        >
      </div>
    </div>
    <button v-if="actionLabel" part="action" type="button" @click="close('action')">{{ actionLabel }}</button>
    <button
      v-if="dismissible"
      part="close"
      type="button"
      :aria-label="labels.close"
      @click="close('dismiss')"
    />
  </div>
</template>

<style src="../shared/theme.css"></style>
<style>
:host {
  display: flex;
  flex-direction: column;
  min-block-size: 3em;
}

.toast {
  display: flex;
  gap: 0.25em;
  min-block-size: 0;
  padding-block: 0.6em;
  padding-inline: 1em 0.6em;
  border: 1px solid var(--_border);
  border-radius: var(--_radius);
  background: var(--_surface);
  box-shadow: var(--_shadow);
  color: var(--_text);
  font-size: 0.875em;
  line-height: 1.425;
  transition:
    opacity 0.15s,
    translate 0.15s;
}

.toast,
.text {
  touch-action: pan-y;
}

.leaving {
  opacity: 0;
}

.dragged {
  transition: none;
}

[part='icon'] {
  margin-block: 0.42em;
  margin-inline-end: 0.45em;
  color: var(--_icon, var(--_accent));
}

.success {
  --_icon: var(--bridge-success, light-dark(#15803d, #5fd68b));
}

.warning {
  --_icon: var(--bridge-warning, light-dark(#b45a09, #f6c04f));
}

.error {
  --_icon: var(--_danger);
}

.text {
  flex: 1;
  min-inline-size: 0;
  max-block-size: 40dvh;
  padding-block: 0.41em;
  padding-inline-end: 0.375em;
  border-radius: 0.25em;
  overflow-y: auto;
  overflow-wrap: anywhere;
  scrollbar-width: thin;
  -webkit-user-select: text;
  user-select: text;
}

[part='title'] {
  font-weight: 600;
}

[part='title'] + * {
  color: var(--_muted);
}

button {
  align-self: start;
}

[part='action'] {
  max-inline-size: 40%;
  color: var(--_accent);
  overflow-wrap: anywhere;
}
</style>
