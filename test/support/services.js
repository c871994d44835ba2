import { $$, settle, textOf } from './index.js';

/** Puts the page back after each test. */
export function resetServices({ closeAll, configure, setHeader }) {
  afterEach(async () => {
    closeAll();
    setHeader(null).close();
    configure({
      prefix: 'app',
      labels: {
        ok: 'OK',
        cancel: 'Cancel',
        close: 'Close',
        back: 'Back',
        loading: 'Loading',
        notifications: 'Notifications',
      },
      toast: { max: null, duration: null, position: null, dismissible: null, type: null },
    });
    await settle();
  });
}

/** The text of each built-in element of one kind, once it has rendered. */
export async function shown(kind) {
  await settle();
  return $$(`app-${kind}`).map(textOf);
}
