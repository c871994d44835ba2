<!--
  A modal dialog on the native element. `alert()`, `confirm()` and `prompt()` make one for each call.

  @fires cancel - The user is about to close the dialog without an answer. Cancel the event to keep it open.
  @fires close - The user closed the dialog.
  @csspart dialog - The native dialog.
  @csspart title - The heading.
  @csspart close - The close button of a dialog written in a page.
  @csspart body - The content.
  @csspart input - The field of `prompt()`.
  @csspart error - The message from `validate` or `onOk`.
  @csspart footer - The row of buttons.
  @csspart choice - Each button of `choose()`.
  @csspart ok - The confirming button.
  @csspart cancel - The cancelling button.
  @cssprop --bridge-dialog-width - The dialog's width, where the screen allows.
  @cssprop --bridge-backdrop - The colour behind the dialog.
-->
<script setup lang="ts">
import { computed, useSlots, onMounted, onUpdated, shallowRef, useHost, watch } from 'vue';
import { isBackdropClick } from '../../src/dom/modal/backdrop.js';
import { animateBackdropExit, animateExit } from '../../src/dom/motion/exit.js';
import { OVERLAY_SLOT } from '../../src/dom/other-modals/find-modals.js';
import { matches } from '../../src/dom/query/tree.js';
import { useExit } from '../shared/use-exit.js';
import { useLabel } from '../shared/use-label.js';
import { useModal } from '../shared/use-modal.js';
import { useSwipe } from '../shared/use-swipe.js';
import { STAYED_OPEN, type DialogEvents, type DialogProps } from './types.js';
import { useDismissal } from './use-dismissal.js';
import { isSheet, usePhoneLayout } from './use-phone.js';
import ChoiceList from './ChoiceList.vue';
import QuestionForm from './QuestionForm.vue';

const { open, title, question } = defineProps<DialogProps>();
const emit = defineEmits<DialogEvents>();
defineOptions({
  element: {
    props: { open: { reflect: true }, question: { attribute: false } },
    events: { cancel: { cancelable: true } },
  },
});
defineSlots<{
  /** The content. */
  default?(): unknown;
  /** A row of buttons under the content. */
  footer?(): unknown;
}>();

const host = useHost()! as HTMLElement & DialogProps;
const label = useLabel();
const dialog = shallowRef<HTMLDialogElement | null>(null);
const body = shallowRef<HTMLElement | null>(null);
const modal = useModal(dialog, () => open, { onClosing: leave, open: question?.box?.open });
usePhoneLayout(dialog);
useExit(leave);

function leave(): void {
  const element = dialog.value;
  if (!element?.open) return;
  animateBackdropExit(element);
  animateExit(element, isSheet(element) ? { keyframes: [{ translate: '0 100%' }] } : { to: '0 8px' });
}

const { offset, start: startSwipe } = useSwipe(
  'down',
  (press) =>
    press.pointerType !== 'mouse' &&
    isSheet(dialog.value!) &&
    !matches(press.target as Node, `[slot=${OVERLAY_SLOT}] *`),
  () => dismiss(),
);
watch(offset, (pixels) => (dialog.value!.style.marginBlockEnd = pixels ? `${-pixels}px` : ''));

const hasCross = computed(() => !question || question.box?.hasCross);
const slots = useSlots();
const hasBody = (): boolean => !question?.choices || !!question.message?.trim() || !!slots.default;

// Text that scrolls needs a tab stop; text that fits would only be in the way.
const scrolls = shallowRef(false);
const measure = (): boolean => (scrolls.value = body.value!.scrollHeight > body.value!.clientHeight);
onMounted(measure);
onUpdated(measure);

function close(...answer: [answer?: true | string]): void {
  modal.close();
  host.open = false;
  emit('close', ...answer);
  // A listener that sets `open` again leaves the prop unchanged, and so causes no render.
  if (host.open) modal.sync();
}

const stay = (): boolean => host.dispatchEvent(new Event(STAYED_OPEN));

/** While `onOk` runs. */
const isBusy = shallowRef(false);

function dismiss(): void {
  if (!isBusy.value && (emit('cancel') as unknown) !== false) close();
  else stay();
}

useDismissal({ dialog, modal, isOpen: () => open, dismiss });
</script>

<template>
  <dialog
    ref="dialog"
    part="dialog"
    title=""
    :class="{ closable: hasCross, sheet: question?.choices }"
    :role="question?.kind === 'alert' || question?.kind === 'confirm' ? 'alertdialog' : undefined"
    :aria-labelledby="title ? 'title' : hasBody() ? 'message' : undefined"
    :aria-label="title || hasBody() ? undefined : label('more')"
    :aria-describedby="title && question ? 'message' : undefined"
    @pointerdown="startSwipe"
    @click="question?.choices && isBackdropClick($event, dialog!) && dismiss()"
  >
    <h2 v-if="title" id="title" part="title" class="plain" dir="auto">{{ title }}</h2>
    <div :hidden="!hasBody()" ref="body" part="body" :tabindex="scrolls ? 0 : undefined">
      <template v-if="question?.box"><slot v-pre name="bridge-icon"></slot></template>
      <div id="message" :dir="question?.message ? 'auto' : undefined">
        <slot
          ><span class="plain">{{ question?.message }}</span></slot
        >
      </div>
    </div>
    <ChoiceList v-if="question?.choices" :question="question" @answer="close" @dismiss="dismiss" />
    <QuestionForm
      v-else-if="question"
      v-model:busy="isBusy"
      :question="question"
      @answer="close"
      @dismiss="dismiss"
      @stay="stay"
    />
    <div v-else-if="$slots.footer" part="footer"><slot name="footer" /></div>
    <button v-if="hasCross" part="close" type="button" :aria-label="label('close')" @click="dismiss" />
    <!-- A native slot, for the toasts. -->
    <slot v-pre name="bridge-overlay"></slot>
  </dialog>
</template>

<style src="../shared/theme.css"></style>
<style src="../shared/floating.css"></style>
<style>
:host {
  display: contents;
}

/* The modal's rules for its children must not give it a box. */
:host([data-bridge-guest]) {
  display: contents !important;
}

dialog {
  --_enter-from: 0.5em;
  flex-direction: column;
  inline-size: var(--bridge-dialog-width, 27.75em);
  inset: var(--_hidden-top, 0) var(--_hidden-right, 0) var(--_hidden-bottom, 0) var(--_hidden-left, 0);
  max-inline-size: calc(
    100% - var(--_hidden-left, 0px) - var(--_hidden-right, 0px) - 2 *
      max(1em, env(safe-area-inset-left), env(safe-area-inset-right))
  );
  max-block-size: calc(
    100dvh - var(--_hidden-top, 0px) - var(--_hidden-bottom, 0px) - 2 *
      max(1em, env(safe-area-inset-top), env(safe-area-inset-bottom))
  );
  padding: 1.5em 0;
  border: 1px solid var(--_border);
  border-radius: calc(var(--_radius) * 1.33);
  outline: none;
  background: var(--_surface);
  box-shadow: var(--_shadow);
  color: var(--_text);
  font-size: 0.9375em;
  line-height: 1.5;
  text-align: start;
  overflow-wrap: anywhere;
}

dialog[data-waiting] {
  display: block;
  position: fixed;
  visibility: hidden;
}

dialog[open] {
  display: flex;
  animation: enter 0.18s ease-out;
}

::backdrop {
  background: var(--bridge-backdrop, #0c0d1180);
}

h2 {
  margin: 0 1.41em 0.25em;
  font-size: 1.135em;
  font-weight: 650;
}

[part='body'] {
  flex: 0 1 auto;
  min-block-size: 1.5em;
  margin-block: -0.25em;
  padding: 0.25em 1.6em;
  overflow-y: auto;
  overscroll-behavior: contain;
  outline-offset: -2px;
}

[part='body'] ::slotted([slot='bridge-icon']) {
  float: inline-start;
  inline-size: 1.5em;
  block-size: 1.5em;
  margin-inline-end: 0.6em;
}

slot + #message {
  display: flow-root;
}

h2 + * .plain {
  color: var(--_muted);
}

.closable > :first-child {
  padding-inline-end: 3.25em;
}

[part='close'] {
  position: absolute;
  inset-block-start: 1.2em;
  inset-inline-end: 1em;
}

@media (pointer: coarse) {
  dialog button[part] {
    min-block-size: 44px;
  }

  dialog button[part='close'] {
    inline-size: 44px;
    margin: calc(1.125em - 22px);
  }
}

[part='footer'] {
  display: flex;
  flex-wrap: wrap;
  justify-content: end;
  gap: 0.5em;
  padding: 1.35em 1.6em 0;
}
</style>
