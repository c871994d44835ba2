// Runs in the browser. run.mjs calls the methods of `bench`.
const growth = () => import('./contenders/growth.js');
const groups = {
  hostApp: () => import('./contenders/host-app.js'),
  vue3Elements: () => import('./contenders/elements.js'),
  vue2Elements: () => import('./contenders/elements.js'),
  toasts: () => import('./contenders/toasts.js'),
  firstToast: () => import('./contenders/toasts.js'),
  followingCalls: () => import('./contenders/calls.js'),
  calls: () => import('./contenders/calls.js'),
  delayedLoaders: growth,
  stackedDialogs: growth,
  pageStyles: growth,
  slottedChildren: growth,
  appendedChildren: growth,
};

const frame = () => new Promise(requestAnimationFrame);
const task = () => scheduler.postTask(() => {});

/** From the call until the result is laid out. Waits by microtask while that is enough, so that no paint is timed. */
async function timed(contender, action, count) {
  const start = performance.now();
  await contender[action](count);
  for (let polls = 0; !contender.isDone(); polls++) {
    if (performance.now() - start > 60_000) throw new Error('It never rendered');
    if (polls < 20) for (let turn = 0; turn < 4; turn++) await null;
    else await task();
  }
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  const elapsed = performance.now() - start;
  if (!contender.verify()) throw new Error('It did not render what was asked');
  return { elapsed, script };
}

async function clear(contender) {
  contender.clear();
  do await frame();
  while (contender.isClear?.() === false);
  await task();
}

/** The one contender of this page. */
let contender;

window.bench = {
  namesIn: async (group) => Object.keys((await groups[group]())[group]),
  /** A group lists contenders, or functions that set one up. */
  async load(group, name) {
    const listed = (await groups[group]())[group][name];
    contender = typeof listed === 'function' ? await listed() : listed;
  },
  create: (count) => timed(contender, 'create', count),
  clear: () => clear(contender),
  /** One round: the milliseconds to create, and to update where the contender can. */
  async round(count, isWarm) {
    if (!isWarm) window.gc();
    await frame();
    await task();
    const { elapsed: create, script } = await timed(contender, 'create', count);
    await frame();
    await task();
    const update = contender.update && (await timed(contender, 'update')).elapsed;
    await clear(contender);
    return { create, script, update };
  },
};
