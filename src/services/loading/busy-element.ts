import type { Content } from '../../common/content.js';
import type { Cleanup } from '../../common/types.js';
import { fromPrototype } from '../../dom/query/from-prototype.js';
import { watchTree } from '../../dom/lifecycle/removal.js';
import { isVueContent } from '../vue-content.js';
import type { Loading, LoadingHandle } from './index.js';
import { checkLoading } from './options.js';

/** Covers an element whenever it is both busy and in the page. `<keep-alive>` takes it out and puts it back. */
export class BusyElement {
  readonly #element: Element;
  #text: Content | undefined;
  #handle: LoadingHandle | undefined;
  #stopWatching: Cleanup | undefined;

  constructor(
    element: Element,
    private readonly loading: Loading['show'],
  ) {
    this.#element = element;
  }

  get loader(): HTMLElement | null | undefined {
    return this.#handle?.element;
  }

  set(isBusy: boolean, text?: Content): void {
    const isNewText = !!this.#handle && text !== this.#text;
    this.#text = isVueContent(text) ? text : checkLoading({ text }).text;
    if (isBusy) {
      this.#stopWatching ??= watchTree(this.#element, () => this.#sync());
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
    this.#sync();
    if (isNewText) this.#handle?.update({ text: this.#text });
  }

  #sync(): void {
    if (this.#stopWatching && fromPrototype(this.#element).isConnected) {
      this.#handle ??= this.loading({ target: this.#element, text: this.#text });
    } else {
      this.#handle?.close();
      this.#handle = undefined;
    }
  }
}
