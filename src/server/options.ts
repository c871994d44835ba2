import type { App } from 'vue';
import { report, reportUncaught } from '../common/errors.js';
import { CALLBACK, MILLISECONDS, STRING, type Rules } from '../common/options.js';

export interface RenderOptions {
  /** This request's app. It replaces each tag's `app` option, and the header that it has set is rendered. */
  app?: App;
  /**
   * Milliseconds after which unfinished tags are left for the browser.
   * @default 30000
   */
  timeout?: number;
  /** For each `<style>`. */
  nonce?: string;
  /** Hears of a component that threw, and whose element is left for the browser to render. By default it is logged. */
  onError?(error: unknown, tag: string): void;
}

export const RENDER_RULES: Rules<RenderOptions> = {
  app: ['an app from createSSRApp()', (value) => typeof (value as App).use === 'function'],
  timeout: MILLISECONDS,
  nonce: STRING,
  onError: CALLBACK,
};

/** `tag` is empty for an error that is about the whole page. */
export function reportRenderError({ onError }: RenderOptions, error: unknown, tag: string): void {
  if (onError) onError(error, tag);
  else if (tag) report(tag, error);
  else reportUncaught(error);
}
