import { appDocument, isInSandbox, pageDocument } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import { prototypeMember } from '../query/from-prototype.js';

/** Null until the parser has reached it. */
export const pageBody = (): HTMLElement | null => prototypeMember(pageDocument(), 'body');

export const pageRoot = (): HTMLElement => prototypeMember(pageDocument(), 'documentElement');

/** The body as our script sees it. In a sandbox that is the sub-app's own, where its CSS applies. */
export function appBody(): HTMLElement | null {
  if (!isInSandbox()) return pageBody();
  const { body } = appDocument();
  if (!body || body !== pageBody()) return body;
  // A sandbox may hand out the shell's body, and send what its app adds there into the sub-app.
  const probe = body.appendChild(appDocument().createComment(''));
  const parent = probe.parentElement;
  probe.remove();
  return parent;
}

/** Runs `callback` now, or once there is a body, for scripts in `<head>`. */
export function whenBody(callback: () => void): Cleanup | undefined {
  if (pageBody()) return void callback();
  const observer = new MutationObserver(() => {
    if (!pageBody()) return;
    observer.disconnect();
    callback();
  });
  observer.observe(pageRoot(), { childList: true });
  return () => observer.disconnect();
}
