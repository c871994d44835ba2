import type { ElementDefinition } from '../wrap/definition.js';
import { SERVER_STATE, type ServerState } from '../wrap/server-state.js';
import { staysInside } from './find-tags.js';

export interface Parts {
  readonly css: string;
  readonly nonce: string | undefined;
  readonly state: ServerState;
  readonly content: string;
  /** The markup of each of the page's stylesheets. */
  readonly pageStyles: string[];
}

/** A tag or a comment as Vue writes it, but for the tags whose content is not read as markup, and templates. */
const HARMLESS =
  /<\/?(?!template|script|style|textarea|title|xmp|iframe|no|plaintext)[a-z][\w-]*(?: [\w:.-]+(?:="[^"]*")?)*>|<!--[\w [\]-]*-->/gi;

/**
 * `v-html` may hold anything. And light DOM is parsed as part of the page, where a `<div>` ends a `<p>` around it.
 * `context` gives the start tags that are open there.
 */
export function breaksOut({ isLight }: ElementDefinition, content: string, context: () => string): boolean {
  if (isLight) return !staysInside(context(), 'bridge-root', content);
  return content.replace(HARMLESS, '').includes('<') && !staysInside('<body>', 'template', content);
}

const escapeAttribute = (text: string): string =>
  text.replace(/[&"<>]/g, (char) => `&#${char.charCodeAt(0)};`);

function styleOf(css: string, { state, nonce }: Parts): string {
  const allowed = nonce ? ` nonce="${escapeAttribute(nonce)}"` : '';
  return `<style ${SERVER_STATE}="${escapeAttribute(JSON.stringify(state))}"${allowed}>${css}</style>`;
}

/** What goes after an element's start tag. */
export function rootMarkup({ isLight, options }: ElementDefinition, parts: Parts): string {
  const { css, content, pageStyles } = parts;
  // A rule, since a nonce does not cover a `style` attribute.
  if (isLight)
    return `<bridge-root>${styleOf(`bridge-root{display:contents}${css}`, parts)}${content}</bridge-root>`;

  const delegatesFocus = (options.shadow as ShadowRootInit | undefined)?.delegatesFocus ?? options.form;
  const start = `<template shadowrootmode="open"${delegatesFocus ? ' shadowrootdelegatesfocus' : ''}>`;
  return `${start}${options.pageStyles ? pageStyles.join('') : ''}${styleOf(css, parts)}${content}</template>`;
}
