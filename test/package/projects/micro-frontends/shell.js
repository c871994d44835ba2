// Each host gives `mount(name)`, which resolves with a function that unmounts that sub-app.
// A framework is loaded only when it is used, because each of them changes the page as it loads.

const slotOf = (name) => document.querySelector(`#slot-${name}`);
const urlOf = (name) => `${location.origin}/${name}.html`;
const once = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

const qiankun = (settings) => async (name) => {
  const { loadMicroApp } = await import('qiankun');
  const app = loadMicroApp({ name, entry: urlOf(name), container: slotOf(name) }, settings);
  await app.mountPromise;
  return () => app.unmount();
};

const wujie = (settings, isDestroyed) => async (name) => {
  const { destroyApp, startApp } = await import('wujie');
  await startApp({ name, url: urlOf(name), el: slotOf(name), ...settings });
  return () => (isDestroyed ? destroyApp(name) : slotOf(name).replaceChildren());
};

const inMicroApp = (attributes) => async (name) => {
  const { default: microApp } = await import('@micro-zoe/micro-app');
  if (!microApp.hasInit) microApp.start({ iframeSrc: `${location.origin}/empty.html` });
  const element = document.createElement('micro-app');
  for (const [key, value] of Object.entries({ name, url: urlOf(name), ...attributes }))
    element.setAttribute(key, value);
  const shown = Promise.race([once(element, 'mounted'), once(element, 'aftershow')]);
  slotOf(name).replaceChildren(element);
  await shown;
  return () => {
    const hidden = Promise.race([once(element, 'unmount'), once(element, 'afterhidden')]);
    element.remove();
    return hidden;
  };
};

async function singleSpa(name) {
  const { mountRootParcel } = await import('single-spa');
  if (!window[name])
    await once(
      document.head.appendChild(Object.assign(document.createElement('script'), { src: `${name}.js` })),
      'load',
    );
  slotOf(name).innerHTML =
    `<style>#${name}-root .note { color: rgb(0, 0, 255) }</style><div id="${name}-root"></div>`;
  const parcel = mountRootParcel(window[name], { domElement: slotOf(name), container: slotOf(name) });
  await parcel.mountPromise;
  return () => parcel.unmount();
}

async function iframe(name) {
  const frame = Object.assign(document.createElement('iframe'), { src: `${urlOf(name)}?framed`, width: 700 });
  await once(slotOf(name).appendChild(frame), 'load');
  return () => frame.remove();
}

const HOSTS = {
  qiankun: qiankun(),
  'qiankun, not speedy': qiankun({ sandbox: { speedy: false } }),
  'qiankun, with style isolation': qiankun({ sandbox: { strictStyleIsolation: true } }),
  wujie: wujie(),
  'wujie, destroying': wujie({}, true),
  'wujie, alive': wujie({ alive: true }),
  'micro-app': inMicroApp(),
  'micro-app, in an iframe': inMicroApp({ iframe: '' }),
  'micro-app, alive': inMicroApp({ 'keep-alive': '' }),
  'single-spa': singleSpa,
  iframes: iframe,
};

const unmounts = {};
window.tracked = [];
window.track = (object) => window.tracked.push(new WeakRef(object));
window.shell = {
  mount: async (host, name) => void (unmounts[name] = await HOSTS[host](name)),
  async press(name, action) {
    const find = () => {
      const slot = slotOf(name);
      const root = slot.firstElementChild?.shadowRoot ?? slot.firstElementChild?.contentDocument ?? slot;
      return root.querySelector(`#${name} .${action}`);
    };
    while (!find()) await new Promise(requestAnimationFrame);
    find().click();
  },
  async unmount(name) {
    await unmounts[name]();
    delete unmounts[name];
  },
};
