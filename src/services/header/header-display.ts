import { defineBuiltIn } from '../../../elements/built-in.js';
import { ADDED_BY_SERVER } from '../../../elements/header/from-server.js';
import { headerElement } from '../../../elements/header/index.js';
import { HEADER_SPACE_CSS } from '../../../elements/header/space.js';
import type { HeaderProps } from '../../../elements/header/types.js';
import { ICON_SLOT } from '../../../elements/shared/icons.js';
import { runAll } from '../../common/callbacks.js';
import type { Cleanup } from '../../common/types.js';
import { builtInRegistry, DISCONNECTED } from '../../dom/lifecycle/connection.js';
import { restoreAfterMorphs } from '../../dom/lifecycle/morphs.js';
import { markManaged, isManaged } from '../../dom/lifecycle/snapshots.js';
import { listen } from '../../dom/listen.js';
import { pageBody } from '../../dom/page/body.js';
import { prependTo } from '../../dom/page/insert.js';
import { findAllInPage } from '../../dom/query/tree.js';
import { addPageCss } from '../../dom/styles/page-css.js';
import { showInBody } from '../built-in.js';
import { drawInSlot } from '../content.js';
import { ViewSlot } from '../views/view-slot.js';
import { headerPropsOf, type HeaderOptions } from './options.js';
import { Overrides } from './overrides.js';

/** The `<app-header>` that the page wrote itself, if there is one. Another app may have chosen its prefix. */
export function findPageHeader(): HTMLElement | undefined {
  defineBuiltIn(headerElement);
  return [...builtInRegistry().connected].find(
    (element) =>
      element.localName.endsWith('-header') && !isManaged(element) && !element.hasAttribute(ADDED_BY_SERVER),
  );
}

/** Shows calls in one header element: the page's own, or else one that it adds. */
export class HeaderDisplay {
  readonly element: HTMLElement;
  readonly #overrides: Overrides;
  readonly #viewSlot: ViewSlot;
  readonly #stops: Cleanup[] = [];
  #iconSlotCount = 0;
  #onBack: HeaderOptions['onBack'];

  constructor(
    readonly pageHeader: HTMLElement | undefined,
    onRemoved: () => void,
  ) {
    this.element = pageHeader ?? this.#adoptFromServer() ?? this.#prepend();
    this.#overrides = new Overrides(this.element);
    this.#viewSlot = new ViewSlot('header', this.element);
    this.#stops.unshift(
      listen(this.element, DISCONNECTED, onRemoved),
      listen(this.element, 'back', (event) => {
        if (!this.#onBack || event.defaultPrevented) return;
        event.preventDefault();
        this.#onBack();
      }),
    );
  }

  show(call: object, options: HeaderOptions | null): void {
    const { onBack, actions } = options ?? {};
    this.#onBack = onBack;
    this.#overrides.apply({ hidden: !options, ...headerPropsOf(options ?? {}) });
    // These are read from the element, because its markup provides what the call leaves out.
    const shown = this.element as HeaderProps;
    const values = {
      title: shown.title,
      subtitle: shown.subtitle,
      back: !!(shown.back || shown.backHref || shown.backFallback),
      backLabel: shown.backLabel,
      actions: actions ?? [],
    };
    this.#viewSlot.draw({ call, values, props: options?.props });
    this.#drawIcons(shown.hasView ? [] : actions);
  }

  release(): void {
    this.#viewSlot.clear();
    this.#overrides.apply({});
    this.#drawIcons();
    runAll(this.#stops);
  }

  #drawIcons(actions: HeaderOptions['actions'] = []): void {
    this.#iconSlotCount = Math.max(this.#iconSlotCount, actions.length);
    for (let index = 0; index < this.#iconSlotCount; index++)
      drawInSlot(this.element, `${ICON_SLOT}-${index}`, actions[index]?.icon);
  }

  #adoptFromServer(): HTMLElement | undefined {
    const added = findAllInPage(`body > [${ADDED_BY_SERVER}]`);
    const element = added.pop();
    if (!element) return undefined;
    for (const style of added) style.remove();
    element.removeAttribute(ADDED_BY_SERVER);
    markManaged(element);
    this.#stops.push(
      restoreAfterMorphs(element, (body) => prependTo(body, element)),
      () => element.remove(),
      addPageCss(HEADER_SPACE_CSS),
    );
    return element;
  }

  #prepend(): HTMLElement {
    const { element, close } = showInBody(headerElement, {}, prependTo);
    prependTo(pageBody()!, element!);
    this.#stops.push(close, addPageCss(HEADER_SPACE_CSS));
    return element!;
  }
}
