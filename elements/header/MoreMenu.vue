<!-- The actions that do not fit into the bar. It follows https://www.w3.org/WAI/ARIA/apg/patterns/menu-button/ -->
<script setup lang="ts">
import { nextTick, onScopeDispose, shallowRef } from 'vue';
import { runAll } from '../../src/common/callbacks.js';
import { pageWindow } from '../../src/common/page.js';
import type { Cleanup, Dictionary } from '../../src/common/types.js';
import { showOnTop } from '../../src/dom/fallbacks/top-layer.js';
import { listen, passesThrough } from '../../src/dom/listen.js';
import { pageRoot } from '../../src/dom/page/body.js';
import { after } from '../../src/dom/page/timer.js';
import { focusedElement, focusWithoutScroll } from '../../src/dom/query/focus.js';
import { isWithin } from '../../src/dom/query/tree.js';
import { ICON_SLOT } from '../shared/icons.js';
import { useLabel } from '../shared/use-label.js';
import { attributesOf, runAction } from './navigation.js';
import type { HeaderAction } from './types.js';

const { actions, firstIndex } = defineProps<{ actions: HeaderAction[]; firstIndex: number }>();

const label = useLabel();
const button = shallowRef<HTMLElement | null>(null);
const menu = shallowRef<HTMLElement | null>(null);
const isOpen = shallowRef(false);
const stops: Cleanup[] = [];

const items = (): HTMLElement[] => [...menu.value!.children] as HTMLElement[];

/** A disabled item stays in the order of the arrow keys, so that a screen reader finds it. */
const itemAttributes = (action: HeaderAction): object => ({
  ...attributesOf(action),
  role: 'menuitem',
  ...(action.disabled && { disabled: false, 'aria-disabled': true }),
});

async function open(index: number): Promise<void> {
  isOpen.value = true;
  await nextTick();
  if (!menu.value) return;
  // The menu goes into the top layer, because an ancestor of the header could clip it.
  const { bottom, left, right } = button.value!.getBoundingClientRect();
  const isRtl = getComputedStyle(menu.value).direction === 'rtl';
  menu.value.style.setProperty('--_top', `${bottom}px`);
  menu.value.style.setProperty('--_end', `${isRtl ? left : pageRoot().clientWidth - right}px`);
  showOnTop(menu.value);
  focusWithoutScroll(items().at(index)!);
  const isOutside = (event: Event): boolean =>
    !passesThrough(event, menu.value!) && !passesThrough(event, button.value!);
  stops.push(
    listen(pageWindow(), 'pointerdown focusin', (event) => isOutside(event) && close(), true),
    listen(pageWindow(), 'resize popstate', close),
  );
}

function close(): void {
  runAll(stops.splice(0));
  if (menu.value && isWithin(focusedElement(), menu.value)) focusWithoutScroll(button.value);
  isOpen.value = false;
}

function choose(action: HeaderAction): void {
  if (action.disabled) return;
  // Focus the button first, so that a dialog which the action opens returns the focus to it.
  focusWithoutScroll(button.value);
  // Close later, because the browser does not follow a link that has been removed.
  stops.push(after(0, close));
  runAction(action);
}

function onButtonKey(event: KeyboardEvent): void {
  const index = { ArrowDown: 0, ArrowUp: -1 }[event.key];
  if (index === undefined) return;
  event.preventDefault();
  void open(index);
}

function onMenuKey(event: KeyboardEvent): void {
  const { key } = event;
  // From the button, Tab goes on to where it would have gone without the menu.
  if (key === 'Tab') return close();
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const all = items();
  const at = all.indexOf(event.target as HTMLElement);
  const steps: Dictionary<number> = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 };
  const startsWithKey = (item: HTMLElement): boolean =>
    item.textContent!.trim().toLowerCase().startsWith(key.toLowerCase());

  if (key === 'Escape') close();
  else if (key === ' ') all[at]!.click();
  else if (key in steps) all.at(steps[key]!)!.focus();
  else if (key.length === 1) [...all.slice(at + 1), ...all].find(startsWithKey)?.focus();
  else return;
  event.preventDefault();
  event.stopPropagation();
}

onScopeDispose(() => runAll(stops));
</script>

<template>
  <button
    id="more"
    ref="button"
    part="more"
    type="button"
    aria-haspopup="menu"
    :aria-expanded="isOpen"
    :aria-controls="isOpen ? 'menu' : undefined"
    :aria-label="label('more')"
    @click="isOpen ? close() : open(0)"
    @keydown="onButtonKey"
  >
    <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M5 12h.01M12 12h.01M19 12h.01" /></svg>
  </button>
  <div v-if="isOpen" id="menu" ref="menu" part="menu" role="menu" aria-labelledby="more" @keydown="onMenuKey">
    <component
      :is="action.href ? 'a' : 'button'"
      v-for="(action, index) in actions"
      :key="index"
      part="menu-item"
      tabindex="-1"
      v-bind="itemAttributes(action)"
      @click="choose(action)"
    >
      <span>{{ action.label }}</span>
      <span v-if="action.icon != null" class="icon" aria-hidden="true"
        ><component :is="'slot'" :name="`${ICON_SLOT}-${firstIndex + index}`"
      /></span>
    </component>
  </div>
</template>

<style>
#more svg {
  stroke-width: 3.2;
}

#menu {
  display: flex;
  position: fixed;
  flex-direction: column;
  inset: calc(var(--_top) + 0.25em) auto auto;
  inset-inline-end: max(var(--_end), 0.5em);
  min-inline-size: min(12em, 100% - 1em);
  max-inline-size: calc(100% - 1em);
  max-block-size: calc(100dvh - var(--_top) - 0.75em);
  margin: 0;
  padding: 0.35em;
  overflow-y: auto;
  border: 1px solid var(--_border);
  border-radius: var(--_radius);
  background: var(--_surface);
  box-shadow: var(--_shadow);
  color: var(--_text);
  white-space: normal;
  --_enter-from: -0.35em;
  animation: enter 0.12s ease-out;
}

#menu::backdrop {
  display: none;
}

#menu > * {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: space-between;
  gap: 1em;
  min-block-size: 44px;
  padding: 0.25em 0.75em;
  border: 0;
  border-radius: calc(var(--_radius) * 0.6);
  outline-offset: -2px;
  color: inherit;
  font-weight: 500;
  text-align: start;
  text-decoration: none;
  overflow-wrap: anywhere;
}

#menu > [aria-disabled] {
  opacity: 0.45;
  cursor: default;
}
</style>
