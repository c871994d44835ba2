<!--
  The page's banner, with a title, a back button and actions.

  @fires back - The back button was pressed. Cancel the event to stay on the page.
  @fires navigate - A link of the header is about to be followed. Cancel the event to follow it with your router.
  @csspart bar - The whole bar.
  @csspart back - The back button.
  @csspart title - The heading.
  @csspart subtitle - The line under the heading.
  @csspart action - Each button or link made by `setHeader({ actions })`.
  @csspart more - The button of the menu for actions that do not fit.
  @csspart menu - That menu.
  @csspart menu-item - Each action in it.
  @cssprop --bridge-header-height - The bar's least height.
  @cssprop --bridge-header-offset - For the page to read: the room that the header takes, or 0 with none.
  @cssprop --bridge-header-z-index - The header's stacking order.
-->
<script setup lang="ts">
import { nextTick, onMounted, shallowRef, useHost, useSlots, watch } from 'vue';
import { focusedElement, focusWithoutScroll } from '../../src/dom/query/focus.js';
import { ICON_SLOT } from '../shared/icons.js';
import { useLabel } from '../shared/use-label.js';
import { useViewEvents } from '../shared/use-view.js';
import { attributesOf, goBack, offerLinkToRouter, runAction } from './navigation.js';
import type { HeaderEvents, HeaderProps } from './types.js';
import { useFittingCount } from './use-fitting-count.js';
import { useHeaderSpace } from './use-space.js';
import MoreMenu from './MoreMenu.vue';

const { title, subtitle, back, backHref, backFallback, backLabel, centered, actions, hasView, isStatic } =
  defineProps<HeaderProps>();
const emit = defineEmits<HeaderEvents>();
defineOptions({
  element: {
    props: {
      noSticky: { reflect: true },
      actions: { attribute: false },
      hasView: { attribute: false },
      isStatic: { attribute: false },
    },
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
useHeaderSpace(bar);
const host = useHost()!;
const rtl = shallowRef(false);
onMounted(() => (rtl.value = host.closest('[dir]')?.getAttribute('dir') === 'rtl'));

const row = shallowRef<HTMLElement | null>(null);
const slots = useSlots();
const hasBack = (): boolean => !!(back || backHref || backFallback);
const fitting = useFittingCount(bar, row, () =>
  JSON.stringify([
    actions?.map(({ label, icon }) => [label, icon == null]),
    hasBack(),
    backLabel,
    centered && title,
    Object.keys(slots),
  ]),
);

// After hydration, a button replaces the server's back link, which may have the focus.
watch(
  () => isStatic,
  () => {
    const findBack = (): HTMLElement | null => bar.value?.querySelector('[part=back]') ?? null;
    if (focusedElement() === findBack()) void nextTick(() => focusWithoutScroll(findBack()));
  },
);

function onBack(): void {
  if ((emit('back') as unknown) !== false) goBack(host, { backHref, backFallback });
}
useViewEvents({ back: onBack });
</script>

<template>
  <!-- The empty title keeps the host's from showing as a tooltip. -->
  <div v-if="hasView" ref="bar" class="view" title="" @click="offerLinkToRouter(host, $event, actions)">
    <slot v-pre name="bridge-view"></slot>
  </div>
  <header
    v-else
    ref="bar"
    part="bar"
    :class="{ rtl, centered }"
    role="banner"
    title=""
    @click="offerLinkToRouter(host, $event, actions)"
  >
    <div class="side">
      <!-- From a server it is a link, which works before any script runs. -->
      <component
        :is="isStatic ? 'a' : 'button'"
        v-if="hasBack()"
        part="back"
        v-bind="isStatic ? { href: backHref || backFallback } : { type: 'button' }"
        :aria-label="backLabel ? undefined : label('back')"
        @click="onBack"
      >
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M15 5l-7 7 7 7" /></svg>
        <span v-if="backLabel" dir="auto">{{ backLabel }}</span>
      </component>
      <slot name="start" />
    </div>
    <div class="middle">
      <div v-if="title || subtitle" class="titles">
        <h1 v-if="title" part="title" dir="auto">{{ title }}</h1>
        <p v-if="subtitle" part="subtitle" dir="auto">{{ subtitle }}</p>
      </div>
      <slot />
    </div>
    <div class="side end">
      <div
        v-if="actions?.length"
        ref="row"
        :class="['actions', { last: !$slots.end, fitted: fitting < actions.length }]"
      >
        <component
          :is="action.href ? 'a' : 'button'"
          v-for="(action, index) in actions.slice(0, fitting)"
          :key="index"
          part="action"
          v-bind="attributesOf(action)"
          :aria-label="action.icon == null ? undefined : action.label"
          @click="runAction(action)"
        >
          <span v-if="action.icon != null" class="icon" aria-hidden="true"
            ><component :is="'slot'" :name="`${ICON_SLOT}-${index}`"
          /></span>
          <span v-else>{{ action.label }}</span>
        </component>
        <MoreMenu v-if="fitting < actions.length" :actions="actions.slice(fitting)" :first-index="fitting" />
      </div>
      <slot name="end" />
    </div>
  </header>
</template>

<style src="../shared/theme.css"></style>
<style>
/* The link needs the layout that a button has by default. */
:where(a)[part='back'] {
  display: flex;
  flex: none;
  align-items: center;
  justify-content: center;
  border: 1px solid transparent;
  text-decoration: none;
}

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

/* `setHeader` adds this header to a body that was not laid out for it. So it is fixed, and the root gets a padding. */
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
  /* A third of the bar, with its padding. */
  min-inline-size: calc((100% + 2em) / 3);
}

.side {
  display: contents;
}

/* Two sides of equal width keep the title in the middle. */
.centered .side {
  display: flex;
  flex: 1 1 0;
  align-items: center;
  gap: 0.5em;
  min-inline-size: 0;
}

.centered .end {
  justify-content: end;
}

.centered .middle {
  flex: 0 1 auto;
  justify-content: center;
  max-inline-size: 50%;
}

.centered .titles > [dir] {
  text-align: center;
}

.view {
  display: flow-root;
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

:is(a, button)[part='back']:not([aria-label]) {
  display: flex;
  align-items: center;
  inline-size: auto;
  max-inline-size: 30%;
  padding-inline: 0.3em 0.5em;
  color: var(--_accent);
  font-weight: 500;
  line-height: normal;
}

.centered :is(a, button)[part='back']:not([aria-label]) {
  max-inline-size: calc(100% + 0.875em);
}

[part='back'] span {
  overflow: hidden;
  font-size: 0.9375em;
  text-overflow: ellipsis;
  white-space: nowrap;
}

:is(a, button)[part='back'] {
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

:is(button, [part='back']):dir(rtl) svg {
  transform: scaleX(-1);
}

@supports not selector(:dir(rtl)) {
  .rtl svg {
    transform: scaleX(-1);
  }
}

.actions {
  display: flex;
  align-items: center;
  min-inline-size: 0;
  color: var(--_accent);
  font-size: 0.9375em;
  white-space: nowrap;
}

.actions.fitted {
  flex: none;
}

.actions > a {
  display: flex;
  flex: none;
  align-items: center;
  min-block-size: 2.25em;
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
  flex: none;
  inline-size: 1.45em;
  block-size: 1.45em;
}

.actions.last {
  margin-inline-end: -0.5em;
}

@media (pointer: coarse) {
  header :is(a, button)[part='back'],
  header .actions > [part]:not([part='menu']) {
    min-inline-size: 44px;
    min-block-size: 44px;
  }
}
</style>
