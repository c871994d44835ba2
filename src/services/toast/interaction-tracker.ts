import { isOnText } from '../../../elements/toast/on-text.js';
import { runAll, soon } from '../../common/callbacks.js';
import { pageDocument, pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { isComposing, isClosingEscape, isInTextField } from '../../dom/keys.js';
import { listen, originOf } from '../../dom/listen.js';
import { dropCrossingKeys } from '../../dom/modal/stray-input.js';
import { borrowFocus, focusedElement, focusWithoutScroll } from '../../dom/query/focus.js';
import { isWithin, matches, rootOf } from '../../dom/query/tree.js';

const FIELDS = 'input, textarea, select, option, [contenteditable], [contenteditable] *';

/** This compares with `true`, because a form named `hidden` would replace `document.hidden`. */
const isTabHidden = (): boolean =>
  pageDocument().hidden === true || pageDocument().visibilityState === 'hidden';

/** Alt+T, unless those keys would type something. */
function isShortcut(event: KeyboardEvent): boolean {
  const { altKey, ctrlKey, metaKey, key, code } = event;
  if (!altKey || ctrlKey || metaKey || isComposing(event)) return false;
  if (key === 't' || key === 'T') return true;
  // Option+T gives a dagger on a Mac. A layout without Latin letters has no T, so the key in its place counts.
  const standsForT = key === '†' || (code === 'KeyT' && /^(?!\p{Script=Latin})\p{L}$/u.test(key));
  return standsForT && !isInTextField(event);
}

/**
 * Tracks the pointer, the focus and the tab's visibility, which pause the toasts' timers. It also handles Alt+T and
 * Escape.
 */
export class InteractionTracker {
  readonly #region: HTMLElement;
  readonly #onChange: () => void;
  readonly #stops: Cleanup[];
  #hovered: Node | null = null;
  #lastFocused: HTMLElement | null = null;
  #pointerType = '';
  #isHeld = false;
  #returnFocus: Cleanup | undefined;

  constructor(region: HTMLElement, onChange: () => void) {
    this.#region = region;
    this.#onChange = onChange;
    this.#stops = [
      listen(pageDocument(), 'visibilitychange', onChange),
      listen<KeyboardEvent>(pageWindow(), 'keydown', (event) => this.#onShortcut(event), true),
      listen(pageWindow(), 'focusout', (event) => (this.#lastFocused = originOf(event)), true),
      dropCrossingKeys(region),
      listen<PointerEvent>(region, 'pointerdown', ({ pointerType }) => {
        this.#pointerType = pointerType;
        this.#hold(pointerType === 'touch');
      }),
      listen(pageWindow(), 'pointerup pointercancel', () => this.#isHeld && this.#hold(false), true),
      listen<MouseEvent>(region, 'mousedown', (event) => this.#onPress(event)),
      listen(region, 'click', (event) => this.#onClick(event)),
      listen(region, 'focusin', () => this.#onFocusIn(this.#lastFocused)),
      listen<FocusEvent>(region, 'focusout', (event) => this.#onFocusOut(event)),
      listen<KeyboardEvent>(region, 'keydown', (event) => isClosingEscape(event) && this.#onEscape(event)),
      // A touch does not count as hovering, because the timer would then stay paused.
      listen<PointerEvent>(region, 'pointerover pointerout', (event) => {
        this.#hover(
          event.type === 'pointerover' && event.pointerType !== 'touch' ? (event.target as Node) : null,
        );
      }),
    ];
  }

  get isPaused(): boolean {
    return isTabHidden() || !!this.#hovered || this.#isHeld || this.#hasFocus;
  }

  isHoveredOrFocused(toast: HTMLElement): boolean {
    return toast.contains(this.#hovered) || isWithin(focusedElement(), toast);
  }

  /** Call it before `element` is removed or moved. The browser fires no `pointerout` then, and drops the focus. */
  leaving(element: HTMLElement): void {
    if (isWithin(focusedElement(), element)) this.#giveFocusBack();
    if (element.contains(this.#hovered)) this.#hover(null);
  }

  stop(): void {
    runAll(this.#stops);
    this.#giveFocusBack();
  }

  get #hasFocus(): boolean {
    return this.#region.contains(rootOf(this.#region).activeElement);
  }

  #hold(isHeld: boolean): void {
    this.#isHeld = isHeld;
    this.#onChange();
  }

  #hover(node: Node | null): void {
    this.#hovered = node;
    this.#onChange();
  }

  /** A press takes the focus from the page only to enter a field, or to select text with the mouse. */
  #onPress(event: MouseEvent): void {
    const isSelecting = this.#pointerType === 'mouse' && isOnText(event);
    if (!isSelecting && !matches(originOf(event), FIELDS)) event.preventDefault();
  }

  /** The focus stays while there is a selection to copy. */
  #onClick(event: Event): void {
    const isOnFocusedText = isOnText(event) && !!focusedElement()?.matches('.text');
    if (isOnFocusedText && this.#hasFocus && pageWindow().getSelection()?.type !== 'Range')
      this.#giveFocusBack();
  }

  #onShortcut(event: KeyboardEvent): void {
    if (!isShortcut(event)) return;
    event.preventDefault();
    if (this.#hasFocus) return this.#giveFocusBack();
    this.#lastFocused = focusedElement();
    focusWithoutScroll(this.#region.lastElementChild?.shadowRoot?.querySelector('[tabindex]') ?? null);
  }

  /** Escape on a toast is not meant for the modal around it. */
  #onEscape(event: KeyboardEvent): void {
    event.preventDefault();
    this.#giveFocusBack();
  }

  #onFocusIn(from: HTMLElement | null): void {
    this.#returnFocus ??= borrowFocus(this.#region, isWithin(from, this.#region) ? null : from);
    this.#onChange();
  }

  #onFocusOut({ relatedTarget }: FocusEvent): void {
    // The new element is not focused until this event is over.
    soon(() => {
      if (relatedTarget && !isWithin(relatedTarget as Node, this.#region)) this.#restoreFocus();
      this.#onChange();
    });
  }

  #restoreFocus(): void {
    const returnFocus = this.#returnFocus;
    this.#returnFocus = undefined;
    returnFocus?.();
  }

  #giveFocusBack(): void {
    this.#restoreFocus();
    if (this.#hasFocus) focusedElement()?.blur();
  }
}
