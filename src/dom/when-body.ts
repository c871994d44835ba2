import type { Cleanup } from '../common/types.js';
import { pageBody, pageRoot } from './native.js';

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
