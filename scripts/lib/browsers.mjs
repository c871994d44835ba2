import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './run.mjs';

const isRoot = process.getuid?.() === 0;
const onWindows = (path) =>
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) => join(process.env[name] ?? '', path));

const PROGRAMS = {
  chromium: {
    setting: 'CHROME_PATH',
    names: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
    places: [
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      '/opt/google/chrome/chrome',
      '/snap/bin/chromium',
      ...onWindows('Google/Chrome/Application/chrome.exe'),
    ],
    debian: 'chromium',
  },
  firefox: {
    setting: 'FIREFOX_PATH',
    names: ['firefox', 'firefox-esr'],
    places: ['/Applications/Firefox.app/Contents/MacOS/firefox', ...onWindows('Mozilla Firefox/firefox.exe')],
    debian: 'firefox-esr',
  },
  webkit: {
    setting: 'WEBKIT_DRIVER_PATH',
    names: ['WebKitWebDriver'],
    places: [],
    debian: 'webkit2gtk-driver',
  },
  xvfb: { setting: 'XVFB_PATH', names: ['Xvfb'], places: [], debian: 'xvfb' },
};

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

/** The path of a program that the tests need. Installs Debian's package where it is missing and that is possible. */
export function findProgram(key) {
  const { setting, names, places, debian } = PROGRAMS[key];
  const given = process.env[setting];
  if (given && !existsSync(given)) throw new Error(`${setting} is ${given}, but there is no such file.`);
  const find = () => given || [...names.flatMap(onPath), ...places].find(existsSync);

  let cause;
  if (!find() && onPath('apt-get').some(existsSync)) {
    const apt = `${isRoot ? '' : 'sudo -n '}env DEBIAN_FRONTEND=noninteractive apt-get -qq`;
    try {
      run(`${apt} update && ${apt} install -y ${debian}`);
    } catch (error) {
      cause = error;
    }
  }
  if (find()) return find();
  throw new Error(
    `${names[0]} was not found. Install it (on Debian: sudo apt-get install ${debian}), or set ${setting} to its path.`,
    { cause },
  );
}

/** Puppeteer's launch options. Both browsers are kept from calling home. */
export const chromiumOptions = (...args) => ({
  executablePath: findProgram('chromium'),
  headless: true,
  // The scroll lock has to be seen with a scrollbar.
  ignoreDefaultArgs: ['--hide-scrollbars'],
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
    '--js-flags=--expose-gc',
    ...(isRoot ? ['--no-sandbox'] : []),
    ...args,
  ],
});

export const firefoxOptions = () => ({
  browser: 'firefox',
  executablePath: findProgram('firefox'),
  headless: true,
  args: [],
  extraPrefsFirefox: {
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'dom.push.connection.enabled': false,
    // Otherwise Alt+T opens the Tools menu of the window around the test.
    'ui.key.menuAccessKey': 0,
  },
});
