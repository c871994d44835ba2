import type { Mask } from '../../elements/loader/types.js';
import { isOptions, KIT_BEHAVIOUR } from '../common/options.js';
import { isServer } from '../common/page.js';
import type { Dictionary } from '../common/types.js';
import { lockScroll } from '../dom/modal/scroll-lock.js';
import { pageBody } from '../dom/page/body.js';
import { findElement } from '../dom/query/find-target.js';
import { BusyElement } from '../services/loading/busy-element.js';
import type { Loading } from '../services/loading/index.js';
import type { LoadingOptions, LoadingState } from '../services/loading/options.js';
import { contentOf, whenShown, type LooseOptions, type Kit } from './kit.js';
import { findTopLayer } from './layers.js';
import { applyKitLook, type ClassValue } from './look.js';

export interface MaskOptions {
  target?: Element | string;
  fullscreen?: boolean;
  text?: unknown;
  customClass?: ClassValue;
  background?: string;
  /** Stops the page from scrolling, under a mask over the whole page. */
  lock?: boolean;
  visible?: boolean;
  /** False keeps it. */
  beforeClose?(): unknown;
  closed?(): unknown;
}

export interface MaskInstance {
  readonly $el: HTMLElement | null | undefined;
  text: unknown;
  setText(text: unknown): void;
  close(): void;
}

/** Our own `closeAll` or `hide` may take it down too. */
type ShownMask = MaskInstance & { readonly isShown: boolean };

interface Binding {
  readonly value: unknown;
  readonly modifiers: Dictionary<boolean | undefined>;
  readonly instance?: object | null;
}

type Hook = (element: Element, binding: Binding, vnode: { context?: object }) => void;

export interface Masks {
  service(options?: LooseOptions<MaskOptions>): MaskInstance;
  /** `v-loading`, under the hook names of both Vues. */
  readonly directive: Record<
    'mounted' | 'updated' | 'beforeUnmount' | 'inserted' | 'componentUpdated' | 'unbind',
    Hook
  >;
}

function showMask(kit: Kit, target: Element | null, options: MaskOptions): ShownMask {
  const coversPage = !!target && target === pageBody();
  const show: Loading['show'] = (given) => {
    const mask: Mask = { layer: coversPage ? findTopLayer(kit) : undefined };
    const handle = kit.loading({ ...(given as LoadingOptions), [KIT_BEHAVIOUR]: mask } as LoadingState);
    if (coversPage && options.lock) void handle.closed.then(lockScroll());
    return handle;
  };
  const busy = target && new BusyElement(target, show);
  let { text } = options;
  let isOpen = true;
  const draw = (): void =>
    busy?.set(isOpen && options.visible !== false, contentOf(kit, text, false) || undefined);
  draw();
  const stop = whenShown(
    () => busy?.loader,
    (element) => {
      applyKitLook(element, options.customClass);
      if (options.background) element.style.setProperty('--bridge-veil', options.background);
    },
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
    get $el() {
      return busy?.loader;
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
  isServer() ? null : (typeof target === 'string' ? target && findElement(target) : target) || pageBody();

export function masksFor(kit: Kit): Masks {
  /** All callers share one full-page mask, and any of them can close it. */
  let overPage: ShownMask | undefined;
  const byElement = new WeakMap<Element, MaskInstance>();

  function service(given?: LooseOptions<MaskOptions>): MaskInstance {
    const options: MaskOptions = given ?? {};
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
      showMask(kit, target, {
        text,
        customClass: given.customClass ?? read('custom-class'),
        background: given.background ?? read('background'),
        lock: given.lock ?? modifiers.lock,
      }),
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
