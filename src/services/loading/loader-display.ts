import { loaderElement } from '../../../elements/loader/index.js';
import type { Mask } from '../../../elements/loader/types.js';
import { WILL_LEAVE } from '../../../elements/shared/service-events.js';
import { runAll, soon } from '../../common/callbacks.js';
import type { Cleanup } from '../../common/types.js';
import { cover } from '../../dom/cover/cover.js';
import { whenRemoved } from '../../dom/lifecycle/removal.js';
import { IN_PAGE_MODAL } from '../../dom/other-modals/placement.js';
import { pageBody } from '../../dom/page/body.js';
import { parentNodeOf } from '../../dom/query/tree.js';
import { showBuiltIn, showInBody, showModalBuiltIn, type BuiltInHandle } from '../built-in.js';
import { drawMarkup, textOf } from '../content.js';
import { ViewSlot } from '../views/view-slot.js';
import type { LoadingOptions, Place } from './options.js';

/** The one loader element for all the calls on the page, or on one target. */
export class LoaderDisplay {
  readonly #shown: BuiltInHandle;
  /** Undefined unless the loader covers an element. */
  readonly #targetStops: Cleanup[] | undefined;
  readonly #body = pageBody();
  /** Undefined for the bar, which keeps our look. */
  readonly #viewSlot: ViewSlot | undefined;
  #isRemoved = false;

  /** `onLost` is called if something else takes the loader or its target out of the page. */
  constructor(place: Place, mask: Mask | undefined, onLost: () => void) {
    if (typeof place === 'string') {
      this.#shown = (place === 'page' && mask?.layer === undefined ? showModalBuiltIn : showInBody)(
        loaderElement,
        {
          props: { covers: place, mask },
        },
      );
    } else {
      this.#shown = showBuiltIn(loaderElement, {
        props: { covers: 'target', mask },
        target: parentNodeOf(place) as Element,
      });
      this.#targetStops = [
        cover(place, this.#shown.element!, { stopsPointerOnly: !!mask }),
        whenRemoved(place, onLost),
      ];
    }
    this.#viewSlot = place === 'bar' ? undefined : new ViewSlot('loader', this.#shown.element!);
    void this.#shown.closed.then(() => this.#isRemoved || onLost());
  }

  get element(): HTMLElement | null {
    return this.#shown.element;
  }

  /**
   * Whether the page has removed the loader. This is true a microtask before `onLost`. A loader that a closing modal
   * has removed is not lost, because it will be put back.
   */
  get isLost(): boolean {
    const { element } = this;
    if (!pageBody() || element?.isConnected) return false;
    return !element?.hasAttribute(IN_PAGE_MODAL) || !!this.#targetStops || pageBody() !== this.#body;
  }

  show(call: { readonly options: LoadingOptions }): void {
    const { text, progress, props } = call.options;
    this.#shown.update({ props: { text: textOf(text), progress, hasMarkup: typeof text === 'object' } });
    if (this.#viewSlot)
      this.#viewSlot.draw({ call, values: { text: textOf(text), progress }, props, content: text });
    else drawMarkup(this.element, text);
  }

  remove(): void {
    this.#isRemoved = true;
    this.#viewSlot?.stop();
    if (!this.#targetStops) return this.#shown.close();
    this.element?.dispatchEvent(new Event(WILL_LEAVE));
    runAll(this.#targetStops);
    // Vue may be patching the parent now, and inserting before our element. So hide it, and remove it a microtask
    // later.
    this.#shown.update({ props: { hidden: true } });
    soon(this.#shown.close);
  }
}
