<!-- The field and buttons of `alert`, `confirm` and `prompt`. -->
<script setup lang="ts">
import { computed, onMounted, shallowRef } from 'vue';
import { soon } from '../../src/common/callbacks.js';
import { readMessage, reportUncaught } from '../../src/common/errors.js';
import { isText } from '../../src/common/options.js';
import { isComposing } from '../../src/dom/keys.js';
import { useLabel } from '../shared/use-label.js';
import type { Question } from './types.js';

const { question, busy } = defineProps<{ question: Question; busy: boolean }>();
const emit = defineEmits<{
  answer: [answer?: true | string];
  dismiss: [];
  stay: [];
  'update:busy': [isBusy: boolean];
}>();

const label = useLabel();
const field = shallowRef<HTMLInputElement | null>(null);

const fieldAttributes = computed(() => {
  const { type, ...rest } = question.box ? { type: question.box.fieldType } : (question.input ?? {});
  return type === 'textarea' ? { ...rest, rows: 4 } : { ...rest, type };
});

const problem = shallowRef('');
const shownProblem = computed(() => question.box?.error ?? problem.value);
const isChecking = shallowRef(false);

// Wait a microtask, until the dialog around the form is open and has focused the field.
onMounted(() => soon(selectText));

/** Only text fields have a range. `select()` serves the others, but takes the focus in Safari. */
function selectText(): void {
  const input = field.value;
  // Element's message boxes put the caret at the end. Our prompt selects the whole text.
  if (typeof input?.selectionStart === 'number')
    input.setSelectionRange(question.box ? input.value.length : 0, input.value.length);
  else if (!question.box && input?.matches(':focus')) input.select();
}

function showProblem(message: string): void {
  problem.value = message;
  field.value?.focus();
}

/** A prompt's text, once the browser and `validate` have accepted it. */
async function validated(input: HTMLInputElement): Promise<string | undefined> {
  const { value } = input;
  const result = (!question.box && input.validationMessage) || (await question.validate?.(value));
  // The user has changed the text while `validate` ran, so its result no longer applies.
  if (value !== input.value) return undefined;
  return result && typeof result === 'string' ? void showProblem(result) : value;
}

async function isAcceptedBy(onOk: NonNullable<Question['onOk']>, ...value: [string?]): Promise<boolean> {
  problem.value = '';
  emit('update:busy', true);
  try {
    return (await onOk(...value)) !== false;
  } catch (reason) {
    const message = readMessage(reason);
    if (isText(message) && message !== '') showProblem(String(message));
    // An error without a message cannot be shown, so it goes to the page's error handler.
    else reportUncaught(reason);
    return false;
  } finally {
    emit('update:busy', false);
  }
}

async function submit(event: Event): Promise<void> {
  event.preventDefault();
  if (isChecking.value || question.box?.ok === 'busy' || question.box?.ok === 'disabled') return;
  isChecking.value = true;
  try {
    const input = field.value;
    const answer = input ? await validated(input) : true;
    const { onOk } = question;
    const args: [string?] = typeof answer === 'string' ? [answer] : [];
    if (answer !== undefined && (!onOk || (await isAcceptedBy(onOk, ...args)))) emit('answer', answer);
    else emit('stay');
  } catch (error) {
    reportUncaught(error);
    emit('answer');
  } finally {
    isChecking.value = false;
  }
}

/** In a textarea, Enter alone starts a new line. */
function onKeydown(event: KeyboardEvent): void {
  if (event.key !== 'Enter') return;
  // If the composition has just ended, the browser could still submit the form.
  if (isComposing(event)) return void (event.isComposing || event.preventDefault());
  if (event.ctrlKey || event.metaKey) void submit(event);
}
</script>

<template>
  <form novalidate :class="{ box: question.box }" @submit="submit">
    <div v-if="question.kind === 'prompt'" class="field">
      <component
        :is="(question.box?.fieldType ?? question.input?.type) === 'textarea' ? 'textarea' : 'input'"
        v-bind="fieldAttributes"
        ref="field"
        part="input"
        autofocus
        aria-labelledby="message"
        aria-errormessage="problem"
        :defaultValue="question.value ?? ''"
        :placeholder="question.placeholder"
        :readonly="busy"
        :aria-invalid="!!shownProblem"
        @input="problem = ''"
        @keydown="onKeydown"
      />
    </div>
    <div id="problem" part="error" class="plain" role="alert" dir="auto">{{ shownProblem }}</div>
    <div part="footer">
      <!-- The focus starts on a safe button, so that an accidental Enter does no harm. -->
      <button
        v-if="question.kind !== 'alert'"
        :hidden="question.box?.cancel === 'hidden'"
        part="cancel"
        type="button"
        :autofocus="question.danger"
        :aria-disabled="busy || !!question.box?.cancel || undefined"
        :aria-busy="question.box?.cancel === 'busy' || undefined"
        @click="question.box?.cancel || emit('dismiss')"
      >
        {{ question.cancelLabel ?? label('cancel') }}
      </button>
      <button
        part="ok"
        autofocus
        :class="{ danger: question.danger }"
        :hidden="question.box?.ok === 'hidden'"
        :aria-disabled="isChecking || !!question.box?.ok || undefined"
        :aria-busy="busy || question.box?.ok === 'busy' || undefined"
      >
        {{ question.okLabel ?? label('ok') }}
      </button>
    </div>
  </form>
</template>

<style>
.field {
  padding: 0.8em 1.6em 0;
}

[part='input'] {
  display: block;
  resize: vertical;
  inline-size: 100%;
  padding: 0.5em 0.75em;
  border: 1px solid color-mix(in srgb, var(--_muted) 75%, transparent);
  border-radius: calc(var(--_radius) * 0.66);
  background: none;
  color: inherit;
  font: inherit;
  /* Any smaller, and iOS zooms in on focus. */
  font-size: max(1.067em, 16px);
}

[part='input']::placeholder {
  color: var(--_muted);
}

[part='input']:focus-visible {
  outline-offset: -1px;
}

[part='input'][aria-invalid='true'] {
  border-color: var(--_danger);
  outline-color: var(--_danger);
}

#problem:not(:empty) {
  margin: 0.45em 1.83em 0;
  color: var(--_danger);
  font-size: 0.875em;
}

form button {
  min-inline-size: 5.35em;
  max-inline-size: 100%;
  min-block-size: 2.55em;
  padding-inline: 1em;
}

form [part='cancel'] {
  border-color: var(--_border);
}

form [part='ok'] {
  background-color: var(--_accent);
  color: var(--_on-accent);
}

form .danger {
  background-color: var(--_danger);
}

form [aria-disabled] {
  opacity: 0.7;
  cursor: progress;
}

/* A ring takes the label's place, so that the button keeps its size and its name. */
form [aria-busy] {
  position: relative;
  opacity: 1;
  -webkit-text-fill-color: transparent;
}

[aria-busy]::after {
  content: '';
  position: absolute;
  inset: 0;
  inline-size: 0.9em;
  block-size: 0.9em;
  margin: auto;
  border: 2px solid;
  border-inline-end-color: transparent;
  border-radius: 50%;
  animation: spin 0.8s linear infinite;
}

/* A message box may change the label while it is busy. */
form.box [aria-busy] {
  padding-inline-start: 2.5em;
  -webkit-text-fill-color: currentColor;
}

.box [aria-busy]::after {
  margin-inline-start: 0.9em;
}

@media (forced-colors: active), (prefers-reduced-motion: reduce) {
  form [aria-busy] {
    opacity: 0.7;
    -webkit-text-fill-color: currentColor;
  }

  [aria-busy]::after {
    content: none;
  }
}
</style>
