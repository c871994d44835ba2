/** Real touches and counted clicks, which only Chromium's protocol can make. */
export function gesturePlugin() {
  const sessions = new WeakMap();
  return {
    name: 'gesture',
    async executeCommand({ command, payload, session }) {
      if (command !== 'gesture') return undefined;
      const page = session.browser.getPage(session.id);
      if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
      await sessions.get(page).send(`Input.${payload.method}`, payload.params);
      return true;
    },
  };
}
