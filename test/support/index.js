// What every browser test uses. Importing it also makes a stray warning or error fail the test at hand.
import { chai, expect } from '@open-wc/testing';
import FakeTimers from '@sinonjs/fake-timers';
import { sendKeys, sendMouse } from '@web/test-runner-commands';

export { expect };

chai.config.truncateThreshold = 400;

const agent = navigator.userAgent;
export const engine = agent.includes('Firefox')
  ? 'firefox'
  : agent.includes('Chrome')
    ? 'chromium'
    : 'webkit';

/** `it`, skipped with its reason in the engines whose driver cannot do what the test needs. */
export const itOnlyIn = (engines, reason) => (title, test) =>
  engines.includes(engine) ? it(title, test) : it.skip(`${title} (${reason})`);
export const itCollects = itOnlyIn(['chromium'], 'only Chromium lets a test force garbage collection');

const cleanups = [];
const warnings = [];
// A set, because the runner also logs each uncaught error.
const errors = new Set();

export const afterTest = (cleanup) => void cleanups.push(cleanup);

/** The warnings since the last call. Whatever no test takes is a failure. */
export const takeWarnings = () => warnings.splice(0);
/** Likewise for errors that were reported or logged. */
export function takeErrors() {
  const messages = [...errors].map((error) => String(error?.message ?? error));
  errors.clear();
  return messages;
}

console.warn = (...parts) => warnings.push(String(parts[0]));
console.error = (error) => errors.add(error);
for (const type of ['error', 'unhandledrejection']) {
  const record = (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    errors.add(event.error ?? event.reason ?? event.message);
  };
  addEventListener(type, record, true);
}
// Mocha would end the test at once, even one that expects an error.
window.onerror = null;

afterEach(async function () {
  // A node or a component cannot be sent to the runner for a diff, and trying hangs the run.
  Object.assign(this.currentTest.err ?? {}, { actual: undefined, expected: undefined });
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  await settle();
  const strays = [...takeWarnings(), ...takeErrors()];
  if (strays.length && this.currentTest.state === 'passed')
    this.test.error(new Error(`"${this.currentTest.title}" also logged:\n${strays.join('\n')}`));
});

/** Lets every microtask run, and the tasks that are already queued. No time has to pass. */
export const settle = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve)).then(settle);

/** For what the browser does in its own time, such as loading a file. Mocha's timeout ends a vain wait. */
export async function until(condition) {
  while (!condition()) await nextFrame();
}

export function fakeClock() {
  const clock = FakeTimers.install({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  afterTest(() => clock.uninstall());
  return {
    countTimers: () => clock.countTimers(),
    async advance(milliseconds) {
      await settle();
      clock.tick(milliseconds);
      await settle();
    },
  };
}

/** Adds markup to the body for this test, and returns its first element. */
export function page(markup) {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  const nodes = [...holder.children];
  document.body.append(...nodes);
  afterTest(() => nodes.forEach((node) => node.remove()));
  return nodes[0];
}

export async function rendered(markup) {
  const element = page(markup);
  await settle();
  return element;
}

export const $ = (selector) => document.querySelector(selector);
export const $$ = (selector) => [...document.querySelectorAll(selector)];
export const inside = (element, selector) => element.shadowRoot.querySelector(selector);
/** In the element's own look, or in a view. */
export const part = (element, name) =>
  inside(element, `[part=${name}]`) ?? element.querySelector(`:scope > [slot=bridge-view] [part=${name}]`);
export const styleOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element);
export const boxOf = (element) => element.getBoundingClientRect();

/** The text as rendered, through shadow roots and slots. */
export function textOf(node) {
  const read = (each) => {
    if (each.nodeType === Node.TEXT_NODE) return each.data;
    // The toasts are only guests in a modal.
    if (each.name === 'bridge-overlay') return '';
    const assigned = each.assignedNodes?.();
    return [...(assigned?.length ? assigned : (each.shadowRoot ?? each).childNodes)].map(read).join(' ');
  };
  return read(node).replace(/\s+/g, ' ').trim();
}

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const allElements = (root) =>
  [...root.querySelectorAll('*')].flatMap((each) => [
    each,
    ...(each.shadowRoot ? allElements(each.shadowRoot) : []),
  ]);

/** Brings entrances and glides to their end, so that things are where they will stay. */
export async function stillness(doc = document) {
  await settle();
  await nextFrame();
  for (const animation of allElements(doc).flatMap((each) => each.getAnimations())) {
    if (animation.effect.getComputedTiming().endTime !== Infinity) animation.finish();
  }
}

export async function centreOf(element) {
  await stillness(element.ownerDocument);
  const { x, y, width, height } = boxOf(element);
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export async function mouse(type, position) {
  await sendMouse({ type, position });
  await nextFrame();
}

export async function hover(element) {
  afterTest(unhover);
  await mouse('move', await centreOf(element));
}

export const unhover = () => mouse('move', [0, 0]);

export async function click(element) {
  afterTest(unhover);
  await mouse('click', await centreOf(element));
}

/** Real keys, one after another. `Alt+t` holds the first while it presses the second. */
export async function press(...keys) {
  await settle();
  for (const combination of keys) {
    const [key, held] = combination.split('+').reverse();
    if (held) await sendKeys({ down: held });
    await sendKeys({ press: key });
    if (held) await sendKeys({ up: held });
    await nextFrame();
  }
}

export async function type(text) {
  await settle();
  await sendKeys({ type: text });
  await nextFrame();
}

/** Collects the events of these types, for the length of the test. */
export function record(target, ...types) {
  const events = [];
  const listener = (event) => events.push(event);
  for (const name of types) target.addEventListener(name, listener);
  afterTest(() => types.forEach((name) => target.removeEventListener(name, listener)));
  return events;
}

/** A function that remembers the arguments of its calls. */
export function spy(implementation = () => {}) {
  const wrapper = (...args) => {
    wrapper.calls.push(args);
    return implementation(...args);
  };
  wrapper.calls = [];
  return wrapper;
}

export const PENDING = Symbol('pending');

/** What a promise has settled with by now. */
export const stateOf = (promise) => Promise.race([promise, settle().then(() => PENDING)]);

export const rejectionOf = (promise) =>
  promise.then(
    () => expect.fail('it resolved'),
    (reason) => reason,
  );

export const isScrollLocked = () =>
  [document.documentElement, document.body].some((each) => styleOf(each).overflowY === 'hidden');

/** What Turbo does on a visit. With a snapshot, what it does on going back. */
export function swapBody(body = document.createElement('body')) {
  document.body.replaceWith(body);
  return body;
}

let tags = 0;
export const freshTag = () => `test-tag-${++tags}`;

/** How many of these WeakRefs outlive a full collection. */
export async function survivors(references) {
  for (let round = 0; round < 3; round++) {
    await nextFrame();
    await window.gc({ type: 'major', execution: 'async' });
  }
  return references.filter((reference) => reference.deref()).length;
}

/** Loads a page of test/fixtures/pages in a frame, and returns its window. */
export async function visit(name) {
  const frame = page(
    `<iframe title="Page" width="600" height="400" src="/test/fixtures/pages/${name}"></iframe>`,
  );
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  await settle();
  return frame.contentWindow;
}
