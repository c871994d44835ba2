import { afterTest } from './index.js';

/** Tells `listener` of each call of a method, until the test ends. */
export function intercept(object, name, listener) {
  const original = object[name];
  object[name] = function (...args) {
    const result = original.apply(this, args);
    listener(this, args, result);
    return result;
  };
  afterTest(() => (object[name] = original));
}

/** Counts what is still running, of all that starts from now on: frames, page-wide listeners and observers. */
export function watchResources() {
  const frames = new Set();
  const observers = new Set();
  let listeners = [];
  const sameAs =
    (target, [type, listener, capture]) =>
    (other) =>
      other.target === target &&
      other.type === type &&
      other.listener === listener &&
      other.capture === !!capture;

  const request = window.requestAnimationFrame;
  intercept(window, 'requestAnimationFrame', (_, __, id) => {
    frames.add(id);
    request(() => frames.delete(id));
  });
  intercept(window, 'cancelAnimationFrame', (_, [id]) => frames.delete(id));
  // An observer of one element alone ends with that element.
  intercept(
    MutationObserver.prototype,
    'observe',
    (observer, [node]) => node === document && observers.add(observer),
  );
  intercept(MutationObserver.prototype, 'disconnect', (observer) => observers.delete(observer));
  intercept(EventTarget.prototype, 'addEventListener', (target, [type, listener, capture]) => {
    if (target === window || target === document)
      listeners.push({ target, type, listener, capture: !!capture });
  });
  intercept(EventTarget.prototype, 'removeEventListener', (target, args) => {
    listeners = listeners.filter((each) => !sameAs(target, args)(each));
  });

  return () => ({ frames: frames.size, listeners: listeners.length, observers: observers.size });
}
