// Writes the README's picture. Given a folder, it also writes each state there, in each look, for review.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from './lib/browsers.mjs';
import { DEMO_FOLDERS } from './lib/demo-folders.mjs';
import { ROOT } from './lib/run.mjs';
import { serve } from './lib/serve.mjs';

// These run in the page.
const states = {
  together({ setHeader, toast, confirm }) {
    setHeader({ title: 'Order', subtitle: '#1042', back: true, actions: [{ label: 'Share' }] });
    confirm('The customer gets a refund within three days.', {
      title: 'Cancel this order?',
      okLabel: 'Cancel order',
      cancelLabel: 'Keep it',
      danger: true,
    });
    toast.success('Address saved', { position: 'bottom-end' });
    toast('Note deleted', { position: 'bottom-end', action: { label: 'Undo' } });
  },
  toasts({ setHeader, toast }) {
    setHeader({ title: 'Order', subtitle: '#1042', back: true, actions: [{ label: 'Share' }] });
    toast.success('Saved');
    toast.error('The server did not answer in time.', { title: 'Upload failed', action: { label: 'Retry' } });
    toast.warning('Your session ends in 5 minutes');
    toast.info('A new version is ready');
    toast.loading('Uploading 3 files');
  },
  loaders({ loading }) {
    loading({ target: '.sample pre', text: 'Refreshing' });
    loading({ text: 'Saving', progress: 0.65 });
  },
  prompt: ({ prompt }) =>
    void prompt('What should we call it?', { title: 'Rename project', value: 'Apollo' }),
  long({ setHeader, toast, alert }) {
    const text = `${'Donaudampfschifffahrtsgesellschaftskapitän'.repeat(2)} ${'and so on, '.repeat(120)}`;
    setHeader({ title: text, back: true, actions: [{ label: 'Share' }, { label: 'Print' }] });
    alert(text, { title: 'A long story' });
    toast(text.slice(0, 140), { action: { label: 'Undo' } });
  },
  sheet: ({ choose }) =>
    void choose(
      'Anyone with the link can read it.',
      ['Mail', 'Message', { label: 'Fax', disabled: true }, { label: 'Remove link', danger: true }],
      { title: 'Share' },
    ),
  async busy({ confirm, loading, setHeader, toast, html }) {
    const icon = html`<svg viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2">
      <path d="M11 4a7 7 0 1 0 .01 0M16 16l5 5" />
    </svg>`;
    setHeader({
      title: 'Order',
      backFallback: '/',
      actions: [
        { label: 'Search', icon },
        { label: 'Help', href: '#help' },
      ],
    });
    for (let count = 0; count < 3; count++) toast.error('Offline', { group: true, countdown: true });
    const { element } = confirm('Delete this order?', {
      danger: true,
      okLabel: 'Delete',
      onOk: () => new Promise(() => {}),
    });
    await element.updateComplete;
    element.shadowRoot.querySelector('[part=ok]').click();
    loading({ bar: true, progress: 0.6 });
  },
  async menu({ setHeader }) {
    const { element } = setHeader({
      title: 'Order 1042',
      back: true,
      actions: ['Share', 'Download', 'Duplicate', 'Archive'].map((label) => ({
        label,
        disabled: label === 'Archive',
      })),
    });
    await element.updateComplete;
    element.shadowRoot.querySelector('[part=more]')?.click();
  },
  phone({ setHeader, toast, choose }) {
    setHeader({
      title: 'Order',
      back: true,
      backLabel: 'Orders',
      centered: true,
      actions: [{ label: 'Share' }],
    });
    for (let count = 0; count < 2; count++)
      toast.error('Synchronisation interrupted', { group: true, action: { label: 'Try again later' } });
    choose('', ['Mail', 'Message']);
  },
  demo() {},
};

const looks = {
  light: { width: 1000, height: 620 },
  dark: { width: 1000, height: 620, scheme: 'dark' },
  narrow: { width: 320, height: 620 },
  rtl: { width: 320, height: 620, dir: 'rtl', scheme: 'dark' },
  zoomed: { width: 320, height: 256 },
  forced: { width: 320, height: 620, forced: 'active' },
};

const server = await serve(DEMO_FOLDERS);
const browser = await puppeteer.launch({ ...chromiumOptions(), ignoreDefaultArgs: [] });

async function shoot(
  state,
  { width, height, scheme = 'light', dir = 'ltr', forced = 'none' },
  path,
  deviceScaleFactor = 1,
) {
  const page = await browser.newPage();
  await page.setViewport({ width, height, deviceScaleFactor });
  const features = {
    'prefers-color-scheme': scheme,
    'prefers-reduced-motion': 'reduce',
    'forced-colors': forced,
  };
  const session = await page.createCDPSession();
  await session.send('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
  await page.goto(server.url);
  await page.evaluate((direction) => (document.dir = direction), dir);
  await page.evaluate(state, await page.evaluateHandle('createApi'));
  await page.screenshot({ path });
  await page.close();
}

try {
  await shoot(states.together, looks.light, join(ROOT, 'docs/screenshot.png'), 1.5);
  const [folder] = process.argv.slice(2);
  if (folder) {
    mkdirSync(folder, { recursive: true });
    for (const [stateName, state] of Object.entries(states)) {
      for (const [lookName, look] of Object.entries(looks))
        await shoot(state, look, join(folder, `${stateName}-${lookName}.png`));
    }
  }
} finally {
  await browser.close();
  server.close();
}
