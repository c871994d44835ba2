import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as wait } from 'node:timers/promises';
import { findProgram } from '../../scripts/lib/browsers.mjs';

/** WebDriver's code points for the keys that the tests press. */
const KEY_CODES = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe007,
  Shift: 0xe008,
  Control: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowDown: 0xe015,
  Delete: 0xe017,
};

const DOUBLE_CLICK_MS = 600;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Drives WebKitGTK on a display of its own. The stock WebDriver launcher cannot hold a modifier key down. */
export class WebKitLauncher {
  name = 'WebKit';
  /** With `getPage`, this lets the runner's own key and mouse plugins drive it. */
  type = 'puppeteer';
  concurrency = 1;
  #paths = { driver: findProgram('webkit'), xvfb: findProgram('xvfb') };
  #processes = [];
  #url;
  #activeSession;
  #lastClick = { x: NaN, y: NaN, at: 0 };

  async startSession(id, url) {
    this.#activeSession = id;
    if (!this.#url) await this.#launch();
    await this.#request('POST', '/url', { url });
  }

  async stopSession() {
    await this.#request('POST', '/url', { url: 'about:blank' });
    this.#activeSession = undefined;
    return {};
  }

  async stop() {
    try {
      if (this.#url) await this.#request('DELETE', '');
    } finally {
      for (const child of this.#processes.splice(0)) child.kill();
    }
  }

  isActive(id) {
    return id === this.#activeSession;
  }

  getBrowserUrl() {
    return this.#request('GET', '/url');
  }

  startDebugSession() {
    throw new Error('WebKit has no debug session; use --manual');
  }

  getPage() {
    const perform = (type, ...actions) =>
      this.#request('POST', '/actions', { actions: [{ type, id: type, actions }] });
    const key = (type, name) => ({
      type,
      value: name in KEY_CODES ? String.fromCharCode(KEY_CODES[name]) : name,
    });
    const stroke = (name) => [key('keyDown', name), key('keyUp', name)];
    const moveTo = (x, y) => ({ type: 'pointerMove', x, y, duration: 0 });
    const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    return {
      keyboard: {
        type: (text) => perform('key', ...[...text].flatMap(stroke)),
        press: (name) => perform('key', ...stroke(name)),
        down: (name) => perform('key', key('keyDown', name)),
        up: (name) => perform('key', key('keyUp', name)),
      },
      mouse: {
        move: (x, y) => perform('pointer', moveTo(x, y)),
        click: (x, y) =>
          this.#apartFromLastClick(x, y).then(() => perform('pointer', moveTo(x, y), down, up)),
        down: () => perform('pointer', down),
        up: () => perform('pointer', up),
      },
    };
  }

  /** The driver makes a double click of two that are close in time and place, even those of two tests. */
  async #apartFromLastClick(x, y) {
    const last = this.#lastClick;
    if (Math.hypot(x - last.x, y - last.y) < 10)
      await wait(Math.max(0, last.at + DOUBLE_CLICK_MS - Date.now()));
    this.#lastClick = { x, y, at: Date.now() };
  }

  async #launch() {
    const xvfb = this.#spawn(
      this.#paths.xvfb,
      ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24'],
      { stdio: ['ignore', 'pipe', 'ignore'] },
    );
    const [display] = await once(xvfb.stdout, 'data');
    const port = await freePort();
    this.#spawn(this.#paths.driver, [`--port=${port}`], {
      stdio: 'ignore',
      env: { ...process.env, DISPLAY: `:${String(display).trim()}` },
    });

    this.#url = `http://127.0.0.1:${port}`;
    // The driver gives no sign that it is listening.
    for (let polls = 0; polls < 200 && !(await this.#request('GET', '/status').catch(() => false)); polls++)
      await wait(50);
    const { sessionId } = await this.#request('POST', '/session', { capabilities: {} });
    this.#url += `/session/${sessionId}`;
  }

  #spawn(...args) {
    const child = spawn(...args);
    this.#processes.push(child);
    process.once('exit', () => child.kill());
    return child;
  }

  async #request(method, path, body) {
    const response = await fetch(this.#url + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }
}
