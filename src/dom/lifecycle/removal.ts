import { runAll, soon, unlessPageIsGone } from '../../common/callbacks.js';
import { pageDocument } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { listen } from '../listen.js';
import { prototypeMember } from '../query/from-prototype.js';
import { rootsAround } from '../query/tree.js';
import { builtInRegistry, DISCONNECTED } from './connection.js';

const watchers = new Set<() => void>();
let observer: MutationObserver | undefined;

/** Calls `listener` after any change that could have taken `node` out of the page, or put it back. */
export function watchTree(node: Node, listener: () => void): Cleanup {
  observer ??= new MutationObserver(unlessPageIsGone(() => runAll(watchers)));
  for (const root of [pageDocument(), ...rootsAround(node)])
    observer.observe(root, { childList: true, subtree: true });
  watchers.add(listener);
  return () => {
    watchers.delete(listener);
    if (!watchers.size) observer?.disconnect();
  };
}

/** Calls `callback` when `element` has left the page. A move within one microtask is no removal. */
export function whenRemoved(element: Element, callback: () => void): Cleanup {
  let watching = true;
  const check = (): void => {
    if (watching && !prototypeMember(element, 'isConnected')) callback();
  };
  const stop = builtInRegistry().tags.has(prototypeMember(element, 'localName'))
    ? listen(element, DISCONNECTED, () => soon(check))
    : watchTree(element, check);
  return () => {
    watching = false;
    stop();
  };
}
