import { REGION_NOTICED_MS } from '../../../elements/shared/use-repeat.js';
import { toastRegionElement } from '../../../elements/toast-region/index.js';
import { settings } from '../../common/settings.js';
import type { Cleanup } from '../../common/types.js';
import { keepOnTop } from '../../dom/top-layer.js';
import { showBuiltIn, type Shown } from '../built-in.js';
import { Attention } from './attention.js';

const contain = (event: Event): void => event.stopPropagation();

/** A press on a toast must not take the focus from the page either. */
function containPress(event: Event): void {
  event.stopPropagation();
  const target = event.composedPath()[0] as HTMLElement;
  if (!target.isContentEditable && !target.matches('input, textarea, select, option')) event.preventDefault();
}

/** The live region that holds the toasts. It stays in the page between them, watching nothing. */
export class Region {
  readonly element: HTMLElement;
  readonly #shown: Shown;
  #placedAt = performance.now();
  #attention: Attention | undefined;
  #stopFollowing: Cleanup | undefined;

  constructor() {
    this.#shown = showBuiltIn(toastRegionElement, {
      props: { popover: 'manual', ariaLive: 'polite' },
      // What is done to a toast is not meant for a modal around it, or for a page under a loader.
      on: {
        keydown: contain,
        keyup: contain,
        click: contain,
        pointerdown: contain,
        pointerup: contain,
        mouseup: contain,
        mousedown: containPress,
      },
    });
    this.element = this.#shown.element!;
  }

  /** Text that arrives now would not be announced unless it is repeated. */
  get isNew(): boolean {
    return performance.now() - this.#placedAt < REGION_NOTICED_MS;
  }

  get isGone(): boolean {
    return !this.#shown.element;
  }

  get isPaused(): boolean {
    return !!this.#attention?.isPaused;
  }

  /** Call before adding a toast. */
  wake(onAttentionChange: () => void): void {
    if (this.#attention && this.element.isConnected) return;
    this.rest();
    Object.assign(this.element, { role: 'region', ariaLabel: settings().labels.notifications });
    const attention = (this.#attention = new Attention(this.element, onAttentionChange));
    this.#stopFollowing = keepOnTop(this.element, () => {
      this.#placedAt = performance.now();
      attention.leaving(this.element);
      onAttentionChange();
    });
  }

  /** Call before removing a toast. */
  leaving(toast: HTMLElement): void {
    this.#attention?.leaving(toast);
  }

  /** Call when the last toast has left. */
  rest(): void {
    this.#attention?.stop();
    this.#attention = undefined;
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
    Object.assign(this.element, { role: null, ariaLabel: null });
  }
}
