import type { ElementDefinition } from '../wrap/definition.js';
import { SERVER_STATE, type ServerState } from '../wrap/server-state.js';
import { shadowInitOf } from '../wrap/shadow-init.js';
import { staysInside, type FoundTag } from './find-tags.js';

export interface Parts {
  readonly css: string;
  readonly nonce: string | undefined;
  readonly state: ServerState;
  readonly content: string;
  /** The markup of each of the page's stylesheets. */
  readonly pageStyles: string[];
}

/**
 * Matches the tags and comments that cannot close an outer element. Templates and raw-text tags such as `<script>`
 * could.
 */
const HARMLESS =
  /<\/?(?!template|script|style|textarea|title|xmp|iframe|no|plaintext)[a-z][\w-]*(?: [\w:.-]+(?:="[^"]*")?)*>|<!--[\w [\]-]*-->/gi;

const TABLE_TAGS = /<(table|caption|col|colgroup|tbody|thead|tfoot|tr|td|th|form)[\s>]/i;

/**
 * Whether `content` would close an element around it. `v-html` may hold anything, and in light DOM even a `<div>`
 * closes an outer `<p>`. `context` has the start tags that are open there.
 */
export function breaksOut(
  { isLight }: ElementDefinition,
  content: string,
  found: FoundTag,
  context: string,
): boolean {
  if (isLight && found.isBetweenCells && TABLE_TAGS.test(content)) return true;
  if (isLight) return !staysInside(context + found.context(), 'bridge-root', content);
  return content.replace(HARMLESS, '').includes('<') && !staysInside('<body>', 'template', content);
}

const entityOf = (char: string): string => `&#${char.charCodeAt(0)};`;

/** In single quotes, so that JSON's many double quotes need no escaping. */
export const jsonAttribute = (name: string, value: object): string =>
  `${name}='${JSON.stringify(value).replace(/[&'<>]/g, entityOf)}'`;

export const styleTag = (css: string, attribute: string, nonce: string | undefined): string =>
  `<style ${attribute}${nonce ? ` nonce="${nonce.replace(/[&"<>]/g, entityOf)}"` : ''}>${css}</style>`;

const styleOf = (css: string, { state, nonce }: Parts): string =>
  styleTag(css, jsonAttribute(SERVER_STATE, state), nonce);

/** The parser drops a line break right after these start tags, so one that is content needs another before it. */
export const withLeadingBreaksKept = (markup: string): string =>
  !markup.includes('>\n')
    ? markup
    : markup.replace(/<(?:pre|textarea)(?: [\w:.-]+(?:="[^"]*")?)*>\n/g, '$&\n');

/** What goes after an element's start tag. */
export function rootMarkup({ isLight, options }: ElementDefinition, parts: Parts): string {
  const { css, content, pageStyles } = parts;
  // This is a CSS rule, because a nonce does not allow a `style` attribute.
  if (isLight)
    return `<bridge-root>${styleOf(`bridge-root,bridge-outlet{display:contents}${css}`, parts)}${content}</bridge-root>`;

  const init = shadowInitOf(options.shadow, options.form);
  const flags = (['delegatesFocus', 'serializable', 'clonable'] as const).map((name) =>
    init[name] ? ` shadowroot${name.toLowerCase()}` : '',
  );
  const start = `<template shadowrootmode="open"${flags.join('')}>`;
  return `${start}${options.pageStyles ? pageStyles.join('') : ''}${styleOf(css, parts)}${content}</template>`;
}
