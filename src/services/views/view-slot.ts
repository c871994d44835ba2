import { VIEW_EVENT, VIEW_SLOT } from '../../../elements/shared/service-events.js';
import { soon, subscribe } from '../../common/callbacks.js';
import type { Content } from '../../common/content.js';
import { reportUncaught } from '../../common/errors.js';
import { supportedOptions } from '../../common/older-copies/abilities.js';
import { settings } from '../../common/settings.js';
import type { Cleanup } from '../../common/types.js';
import {
  viewsOf,
  type ViewFactory,
  type ViewInstance,
  type ViewKind,
  type ViewState,
} from '../../common/views.js';
import { skipTurboMorphs } from '../../dom/lifecycle/morphs.js';
import { createElement } from '../../dom/page/create-element.js';
import { prependTo } from '../../dom/page/insert.js';
import { parentNodeOf } from '../../dom/query/tree.js';
import { drawMarkup } from '../content.js';

const EVENTS: Record<ViewKind, string[]> = { header: ['back'], toast: ['close', 'action'], loader: [] };

interface Drawing extends Omit<ViewState, 'content'> {
  /** The call that is shown. If its view has thrown, the built-in look is used for it. */
  readonly call: object;
  readonly content?: Content;
}

/** Draws the content of one built-in element: in the user's view if there is one, and otherwise in our look. */
export class ViewSlot {
  #drawing: Drawing | undefined;
  #factory: ViewFactory | undefined;
  #instance: ViewInstance | undefined;
  #contentHolder: HTMLElement | undefined;
  #failedCall: object | undefined;
  #stopFollowing: Cleanup | undefined;

  constructor(
    private readonly kind: ViewKind,
    private readonly element: HTMLElement & { hasView?: boolean; viewContent?: HTMLElement },
  ) {}

  draw(drawing: Drawing): void {
    const { element } = this;
    this.#drawing = drawing;
    const canShowView = 'hasView' in element && drawing.call !== this.#failedCall;
    this.#use(canShowView ? viewsOf(this.kind).at(-1) : undefined);
    drawMarkup(element, this.#factory ? undefined : drawing.content);
    if (!this.#factory) return;

    drawMarkup((this.#contentHolder ??= createHolder()), drawing.content);
    element.viewContent = typeof drawing.content === 'object' ? this.#contentHolder : undefined;
    // Render later, because the call may come during another render, or before the app has all its plugins.
    soon(() => drawing === this.#drawing && this.#factory && this.#render(drawing));
  }

  /** The view stays in the element, which is about to be removed with it. */
  stop(): void {
    this.#drawing = undefined;
    this.#stopFollowing?.();
  }

  /** Gives the element our look back. */
  clear(): void {
    this.#use(undefined);
    this.stop();
  }

  #use(factory: ViewFactory | undefined): void {
    if (factory === this.#factory) return;
    this.#instance?.node.remove();
    this.#instance = this.element.viewContent = undefined;
    drawMarkup(this.#contentHolder ?? null, undefined);
    this.#factory = factory;
    this.element.hasView = !!factory;
    this.#stopFollowing?.();
    this.#stopFollowing = factory && subscribe(settings().listeners, () => this.#redraw());
  }

  #redraw(): void {
    if (this.#drawing) this.draw(this.#drawing);
  }

  #render({ values, props }: Drawing): void {
    const { element } = this;
    try {
      const instance = (this.#instance ??= this.#createInstance());
      instance.update({ values, props, content: element.viewContent });
      // It goes first, because Lit treats every node after its marker as its own.
      if (instance === this.#instance && parentNodeOf(instance.node) !== element)
        prependTo(element, instance.node);
      this.#emit('drawn');
    } catch (error) {
      reportUncaught(error);
      this.#fail();
    }
  }

  #createInstance(): ViewInstance {
    const instance = this.#factory!({
      events: EVENTS[this.kind],
      emit: (name) => this.#emit(name),
      fail: () => this.#fail(),
    });
    instance.node.slot = VIEW_SLOT;
    skipTurboMorphs(instance.node);
    return instance;
  }

  #emit(detail: string): void {
    this.element.dispatchEvent(new CustomEvent(VIEW_EVENT, { detail }));
  }

  #fail(): void {
    this.#failedCall = this.#drawing?.call;
    soon(() => this.#redraw());
  }
}

function createHolder(): HTMLElement {
  const holder = createElement('span');
  holder.style.display = 'contents';
  return holder;
}

/** Warns if a view has been given that `shared`, an older copy's service, cannot show. */
export function warnIfViewIsIgnored(
  call: 'setHeader' | 'toast' | 'loading',
  kind: ViewKind,
  shared: object,
): void {
  if (viewsOf(kind).length) supportedOptions(call, shared, { views: true });
}
