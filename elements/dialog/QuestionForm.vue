<!-- The field and buttons of `alert`, `confirm` and `prompt`. -->
<script setup lang="ts">
import { onMounted, shallowRef } from 'vue';
import { soon } from '../../src/common/callbacks.js';
import { reportUncaught } from '../../src/common/errors.js';
import { useLabels } from '../shared/use-labels.js';
import type { Question } from './types.js';

const { question } = defineProps<{ question: Question }>();
const emit = defineEmits<{ answer: [answer?: true | string]; dismiss: []; stay: [] }>();

const labels = useLabels();
const field = shallowRef<HTMLInputElement | null>(null);

const problem = shallowRef('');
const isChecking = shallowRef(false);

// A microtask later, when the dialog around the form is open and has focused the field.
onMounted(() => soon(() => field.value?.select()));

async function submit(event: Event): Promise<void> {
  event.preventDefault();
  if (question.kind !== 'prompt') return emit('answer', true);
  if (isChecking.value) return;
  const input = field.value!;
  const { value } = input;
  isChecking.value = true;
  try {
    const verdict = await question.validate?.(value);
    // The verdict is on text that the user has changed since.
    if (value !== input.value) return emit('stay');
    if (!verdict || typeof verdict !== 'string') return emit('answer', value);
    problem.value = verdict;
    input.focus();
    emit('stay');
  } catch (error) {
    reportUncaught(error);
    emit('answer');
  } finally {
    isChecking.value = false;
  }
}
</script>

<template>
  <form novalidate @submit="submit">
    <div v-if="question.kind === 'prompt'" class="field">
      <input
        ref="field"
        part="input"
        autofocus
        aria-labelledby="message"
        aria-errormessage="problem"
        :defaultValue="question.value ?? ''"
        :placeholder="question.placeholder"
        :aria-invalid="!!problem"
        @input="problem = ''"
      />
      <div id="problem" part="error" class="plain" role="alert">{{ problem }}</div>
    </div>
    <div part="footer">
      <!-- A slip of the Enter key must not do something dangerous. -->
      <button
        v-if="question.kind !== 'alert'"
        part="cancel"
        type="button"
        :autofocus="question.danger"
        @click="emit('dismiss')"
      >
        {{ question.cancelLabel ?? labels.cancel }}
      </button>
      <button
        part="ok"
        autofocus
        :class="{ danger: question.danger }"
        :aria-disabled="isChecking || undefined"
      >
        {{ question.okLabel ?? labels.ok }}
      </button>
    </div>
  </form>
</template>

<style>
.field {
  padding: 0.8em 1.6em 0;
}

input {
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

input::placeholder {
  color: var(--_muted);
}

input:focus-visible {
  outline-offset: -1px;
}

input[aria-invalid='true'] {
  border-color: var(--_danger);
  outline-color: var(--_danger);
}

#problem:not(:empty) {
  margin-block-start: 0.375em;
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
</style>
