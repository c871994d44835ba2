// No single observer reports that an element has moved. These signals together do, and none of them runs while the
// page is still. Floating UI's `autoUpdate` takes the same approach: https://floating-ui.com/docs/autoUpdate
import { runAll, unlessPageIsGone } from '../../common/callbacks.js';
import { pageGlobals, pageWindow } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { nextFrame } from '../fallbacks/layout.js';
import { listen } from '../listen.js';
import { pageRoot } from '../page/body.js';
import { prototypeMember } from '../query/from-prototype.js';
import { documentOf, isShadowRoot, rootsAround } from '../query/tree.js';
import { visibleBox, type Box } from './visible-box.js';

const ANY_CHANGE: MutationObserverInit = {
  subtree: true,
  childList: true,
  attributes: true,
  characterData: true,
};
const EVENTS =
  'scroll resize toggle fullscreenchange transitionrun transitionend animationstart animationend';

/** Calls `update` now, and before each paint in which `target` may have moved. It ignores writes to `isOwn` nodes. */
export function followElement(target: Element, update: () => void, isOwn: (node: Node) => boolean): Cleanup {
  let cancelFrame: Cleanup | undefined;
  let stopWatchingPlace: Cleanup | undefined;
  let stopWatchingRoots: Cleanup | undefined;
  let roots: Node[] = [];
  let lastBox = '';

  const schedule = (): void => void (cancelFrame ??= nextFrame(run));

  function run(): void {
    cancelFrame = undefined;
    update();
    const currentRoots = rootsAround(prototypeMember(target, 'shadowRoot') ?? target);
    if (currentRoots.length !== roots.length || currentRoots.some((root) => !roots.includes(root))) {
      stopWatchingRoots?.();
      stopWatchingRoots = watchRoots((roots = currentRoots), schedule, isOwn);
    }
    const box = visibleBox(target);
    const text = [box.x, box.y, box.width, box.height].join();
    if (text === lastBox) return;
    lastBox = text;
    stopWatchingPlace?.();
    stopWatchingPlace = watchPlace(target, box, schedule);
    // It may be in the middle of an animation, so we look again until it has stopped.
    if (box.width || box.height) schedule();
  }

  const stopListening = listen(pageWindow(), EVENTS, schedule, true);
  run();
  return () => runAll([cancelFrame, stopListening, stopWatchingPlace, stopWatchingRoots]);
}

/** Most events and all mutations stay inside their shadow root. */
function watchRoots(roots: Node[], onChange: () => void, isOwn: (node: Node) => boolean): Cleanup {
  const observer = new MutationObserver(
    unlessPageIsGone(
      (records: MutationRecord[]) => records.some(({ target }) => !isOwn(target)) && onChange(),
    ),
  );
  for (const root of roots) observer.observe(root, ANY_CHANGE);
  const stops = roots.filter(isShadowRoot).map((root) => listen(root, EVENTS, onChange, true));
  return () => runAll([...stops, () => observer.disconnect()]);
}

/** Reports a change that no mutation announces, as when an image loads above `target`. */
function watchPlace(target: Element, box: Box, onChange: () => void): Cleanup | undefined {
  const { IntersectionObserver, ResizeObserver } = pageGlobals();
  if (!IntersectionObserver || !ResizeObserver) return undefined;
  const { clientWidth, clientHeight } = pageRoot();
  // The observer's root is shrunk to the target's box, so any move changes how much of the target is inside it.
  const insets = [box.top, clientWidth - box.right, clientHeight - box.bottom, box.left];
  const moves = new IntersectionObserver(onChange, {
    root: documentOf(target),
    rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
    threshold: THRESHOLDS,
  });
  const sizes = new ResizeObserver(onChange);
  moves.observe(target);
  sizes.observe(target, { box: 'border-box' });
  return () => {
    moves.disconnect();
    sizes.disconnect();
  };
}

/** There are many thresholds, because a scrolling ancestor may show any fraction of the target. */
const THRESHOLDS = /* @__PURE__ */ Array.from({ length: 101 }, (_, step) => step / 100);
