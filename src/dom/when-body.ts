import type { Cleanup } from '../common/types.js';

/** Runs `callback` now, or once there is a body, for scripts in `<head>`. */
export function whenBody(callback: () => void): Cleanup | undefined {
  if (document.body) return void callback();
  const observer = new MutationObserver(() => {
    if (!document.body) return;
    observer.disconnect();
    callback();
  });
  observer.observe(document.documentElement, { childList: true });
  return () => observer.disconnect();
}
