// A vnode becomes a DOM node before any service sees it. So the services need no Vue, and older copies can show it
// too.
import { soon } from '../common/callbacks.js';
import type { VueContent } from '../common/content.js';
import { isOptions } from '../common/options.js';
import type { Owner } from '../common/owner.js';
import { elementRegistry, isServer } from '../common/page.js';
import type { Cleanup, Dictionary } from '../common/types.js';
import { isVNode } from '../common/vnode.js';
import { createElement } from '../dom/page/create-element.js';

/** Gets ready to render with the context of `caller`, a component, if there is one. It throws if there is no Vue. */
export type DrawVue = (
  content: VueContent,
  caller: object | undefined,
) => (container: HTMLElement) => Cleanup;

/** Who makes a call, and with which Vue. */
export interface Caller {
  readonly drawVue: DrawVue;
  readonly owner?: Owner;
}

/** Another release of the library may have defined the class, so this shape stays. */
type Holder = HTMLElement & { mount?(container: HTMLElement): Cleanup };

const TAG = 'bridge-content';

function defineHolder(): void {
  elementRegistry().define(
    TAG,
    class extends HTMLElement implements Holder {
      declare mount: Holder['mount'];
      #unmount: Cleanup | undefined;

      connectedCallback(): void {
        this.#unmount ??= this.mount?.(this);
      }

      /** This waits a microtask, so that a move does not unmount the content. */
      disconnectedCallback(): void {
        soon(() => {
          if (this.isConnected) return;
          this.#unmount?.();
          this.#unmount = undefined;
        });
      }
    },
  );
}

export const isVueContent = (value: unknown): value is VueContent =>
  typeof value === 'function' || isVNode(value);

/** A node that holds the component for as long as it is in the page. */
export function nodeOf(content: VueContent, drawVue: DrawVue, caller: object | undefined): Node | string {
  // A call on a server shows nothing, so any text will do.
  if (isServer()) return TAG;
  return createVueHolder(drawVue(content, caller));
}

/** An element that runs `mount` when it enters the page, and the clean-up of that when it leaves. */
export function createVueHolder(mount: NonNullable<Holder['mount']>): HTMLElement {
  if (!elementRegistry().get(TAG)) defineHolder();
  const holder: Holder = Object.assign(createElement(TAG), { mount });
  holder.style.display = 'contents';
  return holder;
}

/** Turns a vnode or a render function into a DOM node. Any other value is returned as it is. */
export const toNode = <Value>({ drawVue, owner }: Caller, value: Value): Value =>
  isVueContent(value) ? (nodeOf(value, drawVue, owner?.component) as Value) : value;

/**
 * A copy of `options` in which the named ones are turned into nodes. A value that is not an object is left for `check`
 * to refuse.
 */
export function withNodes<Options>(caller: Caller, options: Options, ...names: string[]): Options {
  if (!isOptions(options)) return options;
  const changes = names.filter((name) => isVueContent((options as Dictionary)[name]));
  return {
    ...options,
    ...Object.fromEntries(changes.map((name) => [name, toNode(caller, (options as Dictionary)[name])])),
  };
}
