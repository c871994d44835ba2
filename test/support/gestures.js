import { executeServerCommand, sendKeys } from '@web/test-runner-commands';
import { centreOf, itOnlyIn, nextFrame, settle } from './index.js';

export const itGestures = itOnlyIn(
  ['chromium'],
  'only the driver of Chromium makes touches and counted clicks',
);

export const itHolds = itOnlyIn(['chromium', 'firefox'], 'the driver of WebKit repeats no key');

async function send(method, params) {
  await executeServerCommand('gesture', { method, params });
  await nextFrame();
}

const touch = (type, ...points) =>
  send('dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });

export async function tap(point) {
  await touch('touchStart', point);
  await touch('touchEnd');
}

/** Drags a finger up from the middle of `element`. */
export async function swipeUp(element) {
  const [x, y] = await centreOf(element);
  await touch('touchStart', [x, y]);
  for (let step = 1; step <= 5; step++) await touch('touchMove', [x, y - step * 30]);
  await touch('touchEnd');
}

/** One click of a series: the second of a double click has a `clickCount` of 2. */
export async function countedClick([x, y], clickCount) {
  for (const type of ['mousePressed', 'mouseReleased'])
    await send('dispatchMouseEvent', { type, x, y, button: 'left', clickCount });
}

/** Holds a key down until it has repeated a few times. */
export async function hold(key) {
  await settle();
  for (let count = 0; count < 4; count++) {
    await sendKeys({ down: key });
    await nextFrame();
  }
  await sendKeys({ up: key });
  await nextFrame();
}
