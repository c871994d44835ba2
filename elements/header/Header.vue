<!--
  The page's banner, with a title, a back button and actions.

  @fires back - The back button was pressed. Cancel the event to stay on the page.
  @csspart bar - The whole bar.
  @csspart back - The back button.
  @csspart title - The heading.
  @csspart subtitle - The line under the heading.
  @csspart action - Each button or link made by `setHeader({ actions })`.
  @cssprop --bridge-header-height - The bar's least height.
  @cssprop --bridge-header-offset - For the page to read: the room that the header takes, or 0 with none.
  @cssprop --bridge-header-z-index - The header's stacking order.
-->
<script setup lang="ts">
import { onMounted, shallowRef, useHost } from 'vue';
import { attempt, warnOnce } from '../../src/common/errors.js';
import { pageWindow } from '../../src/common/page.js';
import { isSafeUrl } from '../../src/common/urls.js';
import { hasEarlierEntry } from '../../src/dom/page/history.js';
import { ICON_SLOT } from '../shared/icons.js';
import { useLabel } from '../shared/use-label.js';
import type { HeaderAction, HeaderEvents, HeaderProps } from './types.js';
import { useRoom } from './use-room.js';

const { title, subtitle, back, backHref, backFallback, actions } = defineProps<HeaderProps>();
const emit = defineEmits<HeaderEvents>();
defineOptions({
  element: {
    props: { noSticky: { reflect: true }, actions: { attribute: false } },
    events: { back: { cancelable: true } },
  },
});
defineSlots<{
  /** Content beside the title, or in its place. */
  default?(): unknown;
  /** Content before the title. */
  start?(): unknown;
  /** Content at the far end. */
  end?(): unknown;
}>();

const label = useLabel();
const bar = shallowRef<HTMLElement | null>(null);
useRoom(bar);
const host = useHost()!;
const rtl = shallowRef(false);
onMounted(() => (rtl.value = host.closest('[dir]')?.getAttribute('dir') === 'rtl'));

function attributesOf({ href, disabled }: HeaderAction): object {
  if (!href) return { type: 'button', disabled };
  return disabled || !isSafeUrl(href) ? { role: 'link', 'aria-disabled': true } : { href };
}

function goBack(): void {
  if ((emit('back') as unknown) === false) return;
  const href = backHref || (backFallback && !hasEarlierEntry() ? backFallback : undefined);
  const { history, location } = pageWindow();
  if (!href) history.back();
  else if (!isSafeUrl(href))
    warnOnce(`${backHref ? 'back-href' : 'back-fallback'} must be a page to go to; a script URL is refused`);
  else if (backHref) location.assign(href);
  // In place of this page, or going back from there would return to it.
  else location.replace(href);
}
</script>

<template>
  <!-- The empty title keeps the host's from showing as a tooltip. -->
  <header ref="bar" part="bar" :class="{ rtl }" role="banner" title="">
    <button
      v-if="back || backHref || backFallback"
      part="back"
      type="button"
      :aria-label="label('back')"
      @click="goBack"
    >
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M15 5l-7 7 7 7" /></svg>
    </button>
    <slot name="start" />
    <div class="middle">
      <div v-if="title || subtitle" class="titles">
        <h1 v-if="title" part="title" dir="auto">{{ title }}</h1>
        <p v-if="subtitle" part="subtitle" dir="auto">{{ subtitle }}</p>
      </div>
      <slot />
    </div>
    <div v-if="actions?.length" class="actions">
      <component
        :is="action.href ? 'a' : 'button'"
        v-for="(action, index) in actions"
        :key="index"
        part="action"
        v-bind="attributesOf(action)"
        :aria-label="action.icon == null ? undefined : action.label"
        @click="action.disabled || attempt(() => action.onClick?.())"
      >
        <span v-if="action.icon != null" class="icon" aria-hidden="true"
          ><component :is="'slot'" :name="`${ICON_SLOT}-${index}`"
        /></span>
        <span v-else>{{ action.label }}</span>
      </component>
    </div>
    <slot name="end" />
  </header>
</template>

<style src="../shared/theme.css"></style>
<style>
:host {
  display: block;
  flex: none;
  align-self: stretch;
  position: sticky;
  inset-block-start: 0;
  z-index: var(--bridge-header-z-index, 100);
}

:host([no-sticky]:not([no-sticky='false'])) {
  position: relative;
}

/* Made by setHeader, in a body whose layout knows nothing of it. The root's padding makes room. */
:host([data-bridge]) {
  position: fixed;
  inset-inline: 0;
}

/* On paper, a fixed header would lie over the text of every page. */
@media print {
  :host {
    position: static !important;
  }
}

header {
  display: flex;
  align-items: center;
  gap: 0.5em;
  min-block-size: calc(var(--bridge-header-height, 3.5em) + env(safe-area-inset-top));
  padding: env(safe-area-inset-top) max(1em, env(safe-area-inset-right)) 0 max(1em, env(safe-area-inset-left));
  border-block-end: 1px solid var(--_border);
  background: var(--_surface);
  color: var(--_text);
}

.middle {
  display: flex;
  flex: 1 1 0;
  align-items: center;
  gap: 0.75em;
  min-inline-size: 15%;
}

.titles {
  min-inline-size: 0;
}

h1,
p {
  margin: 0;
  overflow: hidden;
  line-height: 1.3;
  text-overflow: ellipsis;
  white-space: nowrap;
}

h1 {
  font-size: 1.0625em;
  font-weight: 650;
}

p {
  color: var(--_muted);
  font-size: 0.8125em;
}

button[part='back'] {
  inline-size: 2.5em;
  block-size: 2.5em;
  margin-inline: -0.625em -0.25em;
  color: inherit;
  line-height: 0;
}

svg {
  inline-size: 1.25em;
  block-size: 1.25em;
}

button:dir(rtl) svg {
  transform: scaleX(-1);
}

@supports not selector(:dir(rtl)) {
  .rtl svg {
    transform: scaleX(-1);
  }
}

.actions {
  display: flex;
  padding: 0.25em;
  overflow-x: auto;
  color: var(--_accent);
  font-size: 0.9375em;
  scrollbar-width: none;
}

.actions a {
  display: flex;
  flex: none;
  align-items: center;
  padding: 0.25em 0.85em;
  border-radius: calc(var(--_radius) * 0.66);
  color: inherit;
  font-weight: 600;
  text-decoration: none;
}

.actions a:hover {
  background: #8882;
}

.actions > [aria-label] {
  display: grid;
  place-items: center;
  inline-size: 2.65em;
  block-size: 2.65em;
  padding: 0;
  color: var(--_text);
}

.icon {
  inline-size: 1.45em;
  block-size: 1.45em;
}

.actions:last-child {
  margin-inline-end: -0.75em;
}
</style>
