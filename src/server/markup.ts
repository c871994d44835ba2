import { adaptSelector, NEEDS_ADAPTING } from '../wrap/features/styles/selectors.js';
import { SERVER_STATE, type ServerState } from '../wrap/server-state.js';

const escapeAttribute = (text: string): string =>
  text.replace(/[&"<>]/g, (char) => `&#${char.charCodeAt(0)};`);

/** A comment; a string, a URL or an escape; or one character. A server has no CSSOM to read CSS with. */
const TOKEN = /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|\\.|[^{};"'/\\u]+|[^]/g;

/** `css` as it has to be in an element. With a `lightTag`, there is no shadow root. */
export function adaptedCss(css: string, lightTag: string | undefined): string {
  let [done, pending] = ['', ''];
  for (const token of lightTag || NEEDS_ADAPTING.test(css) ? (css.match(TOKEN) ?? []) : [css]) {
    if (token.startsWith('/*') && token !== css) continue;
    if (token === '{' && !pending.trimStart().startsWith('@'))
      pending = adaptSelector(pending.trim().replace(/\s+/g, ' '), lightTag);
    pending += token;
    if (/^[{};]$/.test(token)) [done, pending] = [done + pending, ''];
  }
  // `\3c` is `<` to CSS, and nothing to HTML.
  return (done + pending).replace(/<(?=\/|!--)/g, '\\3c ');
}

export const styleOf = (css: string, state: ServerState, nonce: string | undefined): string =>
  `<style ${SERVER_STATE}="${escapeAttribute(JSON.stringify(state))}"${nonce ? ` nonce="${escapeAttribute(nonce)}"` : ''}>${css}</style>`;

export const inShadowRoot = (content: string, delegatesFocus: boolean): string =>
  `<template shadowrootmode="open"${delegatesFocus ? ' shadowrootdelegatesfocus' : ''}>${content}</template>`;

export const inLightRoot = (content: string): string => `<bridge-root>${content}</bridge-root>`;

/** Not a `style` attribute, which a nonce does not cover. */
export const LIGHT_ROOT_CSS = 'bridge-root{display:contents}';
