<!--
  A short message with an icon. `toast()` makes one for each call; it also works written in a page.

  @fires close - The user dismissed the toast, or pressed its action. Cancel the event to keep it from hiding.
  @csspart toast - The card.
  @csspart icon - The type's icon.
  @csspart title - The bold first line.
  @csspart message - The message.
  @csspart count - The number of grouped repeats.
  @csspart countdown - The line that shows the time left.
  @csspart action - The action button.
  @csspart close - The close button.
  @cssprop --bridge-success - The success icon's colour.
  @cssprop --bridge-warning - The warning icon's colour.
  @cssprop --bridge-toast-width - The width of a stack. Set it on `:root`.
  @cssprop --bridge-header-offset - Set by the header. A stack at the top keeps clear of it.
  @cssprop --bridge-toast-offset - A stack's distance from the top or bottom. Set it on `:root`.
-->
<script setup lang="ts">
import { shallowRef, useHost } from 'vue';
import { isClosingEscape, isInTextField } from '../../src/dom/keys.js';
import { animateExit } from '../../src/dom/motion/exit.js';
import { useExit } from '../shared/use-exit.js';
import { useLabel } from '../shared/use-label.js';
import { useRepeatKey } from '../shared/use-repeat.js';
import { useSwipe } from '../shared/use-swipe.js';
import { useViewEvents } from '../shared/use-view.js';
import { ICONS } from './icons.js';
import { isOnText } from './on-text.js';
import type { ToastEvents, ToastProps } from './types.js';

const {
  message,
  type = 'default',
  title,
  dismissible,
  actionLabel,
  repeat,
  hasView,
  count = 1,
  hasIcon,
  time,
} = defineProps<ToastProps>();
const emit = defineEmits<ToastEvents>();
defineOptions({
  element: {
    props: {
      type: { reflect: true },
      repeat: { attribute: false },
      hasView: { attribute: false },
      count: { attribute: false },
      hasIcon: { attribute: false },
      time: { attribute: false },
    },
    events: { close: { cancelable: true } },
  },
});
defineSlots<{
  /** Markup in place of the message. */
  default?(): unknown;
}>();

const host = useHost()!;
const label = useLabel();
const textKey = repeat ? useRepeatKey() : 0;
// In the stack, a live region of its own would keep the stack's from announcing it.
const politeRole = host.parentElement?.hasAttribute('aria-live') ? undefined : 'status';

const { offset, start: startSwipe } = useSwipe(
  'sideways',
  (press) => dismissible && !(press.pointerType === 'mouse' && isOnText(press)),
  () => close('dismiss'),
);

const card = shallowRef<HTMLElement | null>(null);
useViewEvents({ close: () => close('dismiss'), action: () => close('action') });
useExit(() => {
  const towardsEdge = host.slot.startsWith('top') ? '0 -12px' : '0 12px';
  animateExit(card.value!, { to: offset.value ? `${Math.sign(offset.value) * 40}% 0` : towardsEdge });
});

function close(reason: 'dismiss' | 'action'): void {
  if ((emit('close', reason) as unknown) !== false) host.hidden = true;
}

function onKeydown(event: KeyboardEvent): void {
  if (!isClosingEscape(event) || isInTextField(event) || !dismissible) return;
  event.preventDefault();
  event.stopPropagation();
  close('dismiss');
}
</script>

<template>
  <div
    v-if="hasView"
    ref="card"
    title=""
    :class="['view', { dragged: offset }]"
    v-bind="offset ? { style: { translate: `${offset}px` } } : {}"
    @pointerdown="startSwipe"
    @keydown="onKeydown"
  >
    <div class="text" tabindex="0" :role="type === 'error' ? 'alert' : politeRole">
      <div :key="textKey"><slot v-pre name="bridge-view"></slot></div>
    </div>
  </div>
  <div
    v-else
    ref="card"
    part="toast"
    title=""
    :class="['toast', type, { dragged: offset }]"
    v-bind="offset ? { style: { translate: `${offset}px` } } : {}"
    @pointerdown="startSwipe"
    @keydown="onKeydown"
  >
    <span v-if="hasIcon" part="icon" class="own" aria-hidden="true"
      ><slot v-pre name="bridge-icon"></slot
    ></span>
    <svg
      v-else-if="ICONS[type]"
      part="icon"
      :class="{ spinning: type === 'loading' }"
      viewBox="0 0 24 24"
      aria-hidden="true"
    >
      <path :d="ICONS[type]" />
    </svg>
    <div class="content">
      <div class="words">
        <!-- The text can take the focus, so that the keyboard can scroll it. -->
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
        <span v-if="count > 1" part="count" dir="ltr">×{{ count }}</span>
      </div>
      <button v-if="actionLabel" part="action" type="button" @click="close('action')">
        {{ actionLabel }}
      </button>
    </div>
    <button
      v-if="dismissible"
      part="close"
      type="button"
      :aria-label="label('close')"
      @click="close('dismiss')"
    />
    <div
      v-if="time"
      :key="time.remaining"
      part="countdown"
      :style="{
        animationDuration: `${time.duration}ms`,
        animationDelay: `${time.remaining - time.duration}ms`,
        animationPlayState: time.isRunning ? 'running' : 'paused',
      }"
    />
  </div>
</template>

<style src="../shared/theme.css"></style>
<style>
:host {
  display: flex;
  flex-direction: column;
  flex: none;
}

.toast {
  display: flex;
  position: relative;
  gap: 0.25em;
  padding-block: 0.6em;
  padding-inline: 1em 0.6em;
  border: 1px solid var(--_border);
  border-radius: var(--_radius);
  background: var(--_surface);
  box-shadow: var(--_shadow);
  color: var(--_text);
  font-size: 0.875em;
  line-height: 1.425;
}

.toast,
.view {
  transition: translate 0.15s;
}

.toast,
.text {
  touch-action: pan-y;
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

/* The action moves below the text before that gets too narrow, or has to break inside a word. */
.content {
  display: flex;
  flex: 1;
  flex-wrap: wrap;
  justify-content: end;
  column-gap: 0.25em;
  min-inline-size: 0;
}

.words {
  display: flex;
  flex: 1 1 8em;
  gap: 0.25em;
  max-inline-size: 100%;
}

.toast .text {
  flex: 1;
  min-inline-size: 0;
  max-block-size: 40dvh;
  padding-block: 0.41em;
  padding-inline-end: 0.375em;
  border-radius: 0.25em;
  overflow-y: auto;
  overflow-wrap: break-word;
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

.own {
  flex: none;
  inline-size: 1.4em;
  block-size: 1.4em;
}

[part='count'] {
  align-self: start;
  margin-block: 0.45em;
  padding-inline: 0.55em;
  border: 1px solid var(--_border);
  border-radius: 1em;
  color: var(--_muted);
  font-size: 0.875em;
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}

/* This is a border, because forced-colours mode removes backgrounds. */
[part='countdown'] {
  position: absolute;
  inset-block-end: 0;
  inset-inline: var(--_radius);
  border-block-end: 2px solid var(--_icon, var(--_accent));
  animation: run-out linear forwards;
}

@keyframes run-out {
  to {
    inset-inline-end: calc(100% - var(--_radius));
  }
}

/* Without its animation, the line would show a wrong time. */
@media (prefers-reduced-motion: reduce) {
  [part='countdown'] {
    display: none;
  }
}

[part='action'] {
  max-inline-size: 100%;
  color: var(--_accent);
  overflow-wrap: anywhere;
}

/* A finger needs 44 px. The margins keep the card as low as it is with a mouse. */
@media (pointer: coarse) {
  .toast button {
    min-inline-size: 44px;
    min-block-size: 44px;
    margin-block: calc(1.125em - 22px);
  }

  [part='close'] {
    margin-inline: calc(1.125em - 22px);
  }
}
</style>
