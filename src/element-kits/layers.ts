// The kits stack their dialogs, popups and masks by a `z-index` that counts up. A native modal would lie above all of
// them and make them inert, so a message box or a mask takes its place in their stack.
import { runAll } from '../common/callbacks.js';
import { isServer, pageDocument, pageWindow } from '../common/page.js';
import { isServedElsewhere } from '../common/serving-window.js';
import type { Cleanup } from '../common/types.js';
import { isClosingEscape } from '../dom/keys.js';
import { listen, originOf, passesThrough } from '../dom/listen.js';
import { lockScroll } from '../dom/modal/scroll-lock.js';
import { dropStrayClicks, dropCrossingKeys } from '../dom/modal/stray-input.js';
import { CONTROLS, blockingElement } from '../dom/other-modals/find-modals.js';
import { pageBody, pageRoot } from '../dom/page/body.js';
import { borrowFocus, focusedElement, focusWithoutScroll } from '../dom/query/focus.js';
import { descendants, isRendered, isWithin, matches } from '../dom/query/tree.js';
import { addPageCss } from '../dom/styles/page-css.js';
import type { Kit } from './kit.js';

const KIT_LAYERS = `:is([class*='el-'], [class*='-overlay'], [class*='-popper'], .v-modal)[style*='z-index']`;
const BOX = 'data-bridge-box';

/** The highest `z-index` that we have used. It is never above the kit's counter, which only grows. */
let highest = 0;

/**
 * The highest layer that the kit shows. Our element comes later in the page, and so covers that one. Whatever the kit opens
 * next gets a higher number. It is undefined where only a native modal would be seen.
 */
export function findTopLayer(kit: Kit): number | undefined {
  if (isServer() || isServedElsewhere() || blockingElement()) return undefined;
  const layers = [...pageDocument().querySelectorAll<HTMLElement>(KIT_LAYERS)]
    .filter(isRendered)
    .map(({ style }) => Number(style.zIndex) || 0);
  const start = Number(kit.config().zIndex) || 2000;
  if (!pageDocument().querySelector(`[${BOX}], [data-bridge][covers=page]`)) highest = 0;
  return (highest = Math.max(highest, start, ...layers));
}

/** The element itself is the box, so that a width in `customClass` works as it does in the kit. */
const BOX_CSS = `
  :where([${BOX}]) { display: grid; align-content: center; position: fixed; inset: 0; margin: auto; block-size: fit-content }
  :where([${BOX}=ui]) { inline-size: min(420px, 100%) }
  :where([${BOX}=plus]) { inline-size: 100%; max-inline-size: var(--el-messagebox-width, 420px) }
  [${BOX}]::before { content: ''; position: fixed; inset: 0; background: var(--bridge-backdrop, #0c0d1180) }
  [${BOX}]::part(dialog) { position: relative; inset: auto; inline-size: 100%; max-inline-size: calc(100vw - 2em) }`;

export interface LayerOptions {
  readonly layer: number;
  readonly isPlus: boolean;
  readonly locksScroll: boolean;
  onEscape(): void;
}

/** Opens `dialog` as the kits open theirs: a backdrop stops the pointer, and Tab stays inside. */
export function openAsLayer(dialog: HTMLDialogElement, host: HTMLElement, options: LayerOptions): Cleanup {
  host.setAttribute(BOX, options.isPlus ? 'plus' : 'ui');
  host.style.zIndex = String(options.layer);
  dialog.setAttribute('aria-modal', 'true');
  dialog.tabIndex = -1;

  function onKeydown(event: KeyboardEvent): void {
    const isMeant = passesThrough(event, host) || originOf(event) === pageBody();
    if (!isMeant || event.defaultPrevented || !isOnTop(host)) return;
    if (event.key === 'Tab') keepTabInside(event, dialog, host);
    else if (!isClosingEscape(event)) return;
    // The kit's dialog beneath us would act on the key too.
    event.stopPropagation();
    if (event.key === 'Escape' && !event.repeat) options.onEscape();
  }

  const stops = [
    addPageCss(BOX_CSS),
    options.locksScroll ? lockScroll() : undefined,
    dropCrossingKeys(host),
    dropStrayClicks(host),
    listen(pageRoot(), 'keydown', onKeydown),
    // A press on the backdrop would drop the focus.
    listen(host, 'mousedown', (event) => originOf(event) === host && event.preventDefault()),
    // The focus trap of a dialog beneath us would pull the focus back.
    listen(host, 'focusin focusout', (event) => event.stopPropagation()),
    listen<FocusEvent>(
      pageWindow(),
      'focusout',
      (event) => {
        if (!passesThrough(event, host) && isWithin(event.relatedTarget as Node | null, host))
          event.stopPropagation();
      },
      true,
    ),
    borrowFocus(host),
  ];
  dialog.setAttribute('open', '');
  focusWithoutScroll(tabStopsOf(dialog, host).find(({ autofocus }) => autofocus) ?? dialog);
  return () => {
    dialog.removeAttribute('open');
    runAll(stops);
  };
}

/** False while something that the box has opened covers it. A mask takes no keys, so it does not count. */
function isOnTop(host: HTMLElement): boolean {
  const top = pageDocument()
    .elementsFromPoint?.(0, pageWindow().innerHeight / 2)
    .find((each) => !matches(each, '[data-bridge][covers]'));
  return !top || isWithin(top, host);
}

/** In the order on the screen, where the message comes before the field and the buttons. */
const tabStopsOf = (dialog: HTMLElement, host: HTMLElement): HTMLElement[] =>
  (
    [
      ...new Set(
        [...host.children].flatMap((child) => [child, ...descendants(child)]).concat(descendants(dialog)),
      ),
    ] as HTMLElement[]
  ).filter(
    (each) =>
      matches(each, `${CONTROLS}, [tabindex]`) &&
      each.tabIndex >= 0 &&
      !matches(each, ':disabled') &&
      isRendered(each),
  );

function keepTabInside(event: KeyboardEvent, dialog: HTMLElement, host: HTMLElement): void {
  const stops = tabStopsOf(dialog, host);
  if (event.shiftKey) stops.reverse();
  const index = stops.indexOf(focusedElement()!);
  if (index >= 0 && index < stops.length - 1) return;
  event.preventDefault();
  focusWithoutScroll(stops[0] ?? dialog);
}
