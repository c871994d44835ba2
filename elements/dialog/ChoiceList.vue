<!-- The buttons of `choose`. -->
<script setup lang="ts">
import { onMounted, onScopeDispose, shallowRef } from 'vue';
import { watchLayout } from '../../src/dom/fallbacks/layout.js';
import { useLabel } from '../shared/use-label.js';
import type { Question } from './types.js';

const { question } = defineProps<{ question: Question }>();
const emit = defineEmits<{ answer: [index: string]; dismiss: [] }>();

const label = useLabel();
// The focus starts on a safe button, so that an accidental Enter does no harm.
const firstSafe = question.choices!.findIndex(({ danger, disabled }) => !danger && !disabled);

const list = shallowRef<HTMLElement | null>(null);
const scrolls = shallowRef(false);
onMounted(() => {
  const overflows = (): boolean => list.value!.scrollHeight > list.value!.clientHeight;
  onScopeDispose(watchLayout(list.value!, overflows, () => (scrolls.value = overflows())));
});

function onKeydown({ key, target }: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[key];
  if (!step) return;
  const buttons = [
    ...(target as Element).closest('.choices')!.querySelectorAll<HTMLElement>('button:enabled'),
  ];
  buttons.at((buttons.indexOf(target as HTMLElement) + step) % buttons.length)!.focus();
}
</script>

<template>
  <div class="choices" @keydown="onKeydown">
    <div ref="list" :class="['list', { scrolls }]">
      <button
        v-for="(choice, index) in question.choices"
        :key="index"
        part="choice"
        type="button"
        :class="{ danger: choice.danger }"
        :disabled="choice.disabled"
        :autofocus="index === firstSafe"
        @click="emit('answer', String(index))"
      >
        {{ choice.label }}
      </button>
    </div>
    <button part="cancel" type="button" :autofocus="firstSafe < 0" @click="emit('dismiss')">
      {{ question.cancelLabel ?? label('cancel') }}
    </button>
  </div>
</template>

<style>
.choices {
  display: flex;
  flex-direction: column;
  gap: 0.65em;
  min-block-size: 0;
  padding: 0.9em 1.1em 0;
}

.list {
  display: flex;
  flex-direction: column;
  overflow-y: auto;
  border: 1px solid var(--_border);
  border-radius: var(--_radius);
}

.choices button {
  min-block-size: 3.2em;
  padding-inline: 1em;
  outline-offset: -3px;
  text-align: center;
}

.list button {
  border-width: 1px 0 0;
  border-color: var(--_border);
  border-radius: 0;
  font-weight: 500;
}

.list :first-child {
  border-block-start: 0;
}

.list :focus-visible {
  border-radius: var(--_radius);
}

.list .danger {
  color: var(--_danger);
}

.choices > button {
  border-radius: var(--_radius);
  background-color: #8882;
}

dialog.sheet {
  inline-size: var(--bridge-dialog-width, 24em);
  padding-block: 1.25em 1.1em;
}

/* The list scrolls before the question does. */
.sheet [part='body'] {
  flex: none;
  max-block-size: 30dvh;
}

.sheet > [hidden]:first-child + .choices {
  padding-block-start: 0;
}

.sheet h2[dir],
.sheet #message {
  text-align: center !important;
}

.sheet .plain {
  color: var(--_muted);
}

.sheet h2.plain {
  color: inherit;
}

@media (max-width: 40em) {
  dialog.sheet {
    --_enter-from: 4em;
    inline-size: 100%;
    max-inline-size: none;
    /* A toast has to fit above it. */
    max-block-size: max(100dvh - 5em, 70dvh);
    padding-block-start: 1.6em;
    margin-block-end: 0;
    padding-block-end: max(1.1em, env(safe-area-inset-bottom));
    border-width: 1px 0 0;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }

  /* The browser must not take a swipe for a scroll, unless there is something to scroll. */
  dialog.sheet,
  .sheet [part='body']:not([tabindex]),
  .list:not(.scrolls) {
    touch-action: pinch-zoom;
  }

  /* The handle that invites the swipe. */
  dialog.sheet::before {
    content: '';
    position: absolute;
    inset: 0.55em calc(50% - 1.2em) auto;
    border-block-start: 4px solid var(--_border);
    border-radius: 2px;
  }
}
</style>
