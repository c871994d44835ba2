import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { failure } from '../common/errors.js';
import { isCustomTag } from '../common/names.js';

import type { BuildOptions } from './options.js';

export interface Tag {
  readonly name: string;
  readonly file: string;
}

/** HTML keeps these for SVG and MathML. */
const RESERVED = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/;

/** With forward slashes, as bundlers' ids have, and without a query. */
export const fileOf = (id: string): string => id.replace(/\?.*/, '').replaceAll('\\', '/');

/** Bundlers follow symbolic links, so their ids have the real path. */
export const realFileOf = (path: string): string => fileOf(existsSync(path) ? realpathSync(path) : path);

/** `HTMLEditor.ce.vue` gives `html-editor`. */
const kebabOf = (fileName: string): string =>
  fileName
    .replace(/(\.ce)?\.vue$/, '')
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1-$2')
    .toLowerCase();

/** A tag for each `.vue` file directly in `dir`. It throws for a mistake, with the file and the fix. */
export function findTagFiles(dir: string, { prefix = '', tagName }: BuildOptions): Tag[] {
  if (!existsSync(dir))
    throw failure(`elements(): there is no folder ${dir}; make it, or name another with { dir }`);
  const names = readdirSync(dir)
    .filter((name) => /^[^.].*\.vue$/.test(name))
    .sort();
  if (!names.length)
    throw failure(`elements(): ${dir} has no .vue file; each one directly in it becomes a tag`);

  const tags = new Map<string, Tag>();
  for (const fileName of names) {
    const name = tagName
      ? tagName(fileName.slice(0, -'.vue'.length))
      : [prefix.replace(/-$/, ''), kebabOf(fileName)].filter(Boolean).join('-');
    const file = realFileOf(`${dir}/${fileName}`);
    if (typeof name !== 'string' || !isCustomTag(name) || RESERVED.test(name))
      throw failure(
        `elements(): ${file} would be <${name}>, which is no valid custom tag; name it with two words, as in UserCard.vue, or set a lower-case { prefix } or { tagName }`,
      );
    const duplicate = tags.get(name);
    if (duplicate)
      throw failure(`elements(): ${duplicate.file} and ${file} would both be <${name}>; rename one`);
    tags.set(name, { name, file });
  }
  return [...tags.values()];
}
