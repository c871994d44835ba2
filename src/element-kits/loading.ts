import { isOptions } from '../common/options.js';
import { isServer } from '../common/page.js';
import type { Dictionary } from '../common/types.js';
import { pageBody } from '../dom/page/body.js';
import { findElement } from '../dom/query/find-target.js';
import { BusyElement } from '../services/loading/busy-element.js';
import { classesOf, contentOf, whenShown, type ClassValue, type Kit } from './kit.js';

export interface MaskOptions {
  target?: Element | string;
  fullscreen?: boolean;
  text?: unknown;
  customClass?: ClassValue;
  visible?: boolean;
  /** False keeps it. */
  beforeClose?(): unknown;
  closed?(): unknown;
  /** Those that only restyle the kit's own markup. */
  [unused: string]: unknown;
}

export interface Mask {
  text: unknown;
  setText(text: unknown): void;
  close(): void;
}

/** Our own `closeAll` or `hide` may take it down too. */
type ShownMask = Mask & { readonly isShown: boolean };

interface Binding {
  readonly value: unknown;
  readonly modifiers: Dictionary<boolean | undefined>;
  readonly instance?: object | null;
}

type Hook = (element: Element, binding: Binding, vnode: { context?: object }) => void;

export interface Masks {
  service(options?: MaskOptions): Mask;
  /** `v-loading`, under the hook names of both Vues. */
  readonly directive: Record<
    'mounted' | 'updated' | 'beforeUnmount' | 'inserted' | 'componentUpdated' | 'unbind',
    Hook
  >;
}

function showMask(kit: Kit, target: Element | null, options: MaskOptions): ShownMask {
  const busy = target && new BusyElement(target, kit.loading);
  let { text } = options;
  let isOpen = true;
  const draw = (): void =>
    busy?.set(isOpen && options.visible !== false, contentOf(kit, text, false) || undefined);
  draw();
  const stop = whenShown(
    () => busy?.loader,
    ({ classList }) => classList.add(...classesOf(options.customClass)),
  );
  const setText = (next: unknown): void => {
    if (next === text) return;
    text = next;
    draw();
  };

  return {
    get isShown() {
      return !!busy?.loader;
    },
    get text() {
      return text;
    },
    set text(next) {
      setText(next);
    },
    setText,
    close() {
      if (!isOpen || (options.beforeClose && !options.beforeClose())) return;
      isOpen = false;
      stop();
      draw();
      options.closed?.();
    },
  };
}

const targetOf = ({ target }: MaskOptions): Element | null =>
  isServer() ? null : ((typeof target === 'string' ? findElement(target) : target) ?? pageBody());

export function masksFor(kit: Kit): Masks {
  /** There is one over the whole page, whoever asks, and any of them closes it. */
  let overPage: ShownMask | undefined;
  const byElement = new WeakMap<Element, Mask>();

  function service(options: MaskOptions = {}): Mask {
    const target = targetOf(options);
    if (!target || target !== pageBody() || options.fullscreen === false)
      return showMask(kit, target, options);
    if (overPage && !overPage.isShown) overPage = undefined;
    return (overPage ??= showMask(kit, target, options));
  }

  const end = (element: Element): void => {
    byElement.get(element)?.close();
    byElement.delete(element);
  };

  const update: Hook = (element, { value, modifiers, instance }, { context }) => {
    if (!value) return end(element);
    const given: MaskOptions = isOptions(value) ? { ...value } : {};
    const read = (name: string): string | undefined => {
      const text = element.getAttribute(`element-loading-${name}`) ?? undefined;
      // The attribute may name a member of the component.
      const component = (instance ?? context ?? {}) as Dictionary<string>;
      return (text && text in component && component[text]) || text;
    };
    const text = given.text ?? read('text');
    const mask = byElement.get(element);
    if (mask) return mask.setText(text);
    const target =
      (given.fullscreen ?? modifiers.fullscreen) ? pageBody() : given.target ? targetOf(given) : element;
    byElement.set(
      element,
      showMask(kit, target, { text, customClass: given.customClass ?? read('custom-class') }),
    );
  };

  return {
    service,
    directive: {
      mounted: update,
      updated: update,
      beforeUnmount: end,
      inserted: update,
      componentUpdated: update,
      unbind: end,
    },
  };
}
