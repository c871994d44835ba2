// What Vite does for an element's `<style>`, and Rollup does not.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, resolve } from 'node:path';
import { compileStyleAsync } from 'vue/compiler-sfc';
import {
  importRuleOf,
  mapUrls,
  splitAtImports,
  underConditions,
  withImportsFirst,
} from '../common/css-text.js';
import { failure } from '../common/errors.js';
import type { Dictionary } from '../common/types.js';
import { fileOf } from './tags.js';

const MEDIA_TYPES: Dictionary<string> = {
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
  '.jpeg': 'image/jpeg',
  '.gif': 'image/gif',
  '.webp': 'image/webp',
  '.avif': 'image/avif',
  '.css': 'text/css',
};

/** A URL in an adopted sheet would be read from the page, so the file goes into the CSS. */
function inlineFiles(
  css: string,
  file: string,
  watch: (path: string) => void,
  ancestors: string[] = [],
): string {
  function findFile(url: string): string | undefined {
    const path = resolve(dirname(file), url.replace(/[?#].*/, ''));
    if (!url || /^([a-z]+:|[/#])/i.test(url) || !existsSync(path)) return undefined;
    watch(path);
    return path;
  }
  function asDataUrl(url: string): string | undefined {
    const path = findFile(url);
    return (
      path &&
      `data:${MEDIA_TYPES[extname(path)] ?? 'application/octet-stream'};base64,${readFileSync(path, 'base64')}`
    );
  }
  const parts = splitAtImports(css).map((part) => {
    if (typeof part === 'string') return mapUrls(part, asDataUrl);
    const path = findFile(part.url) ?? findInPackage(part.url, file);
    if (!path) return importRuleOf(part);
    if (ancestors.includes(path)) return '';
    return underConditions(
      inlineFiles(readFileSync(path, 'utf8'), path, watch, [...ancestors, file]),
      part.conditions,
    );
  });
  return withImportsFirst(parts.join(''));
}

function findInPackage(url: string, importer: string): string | undefined {
  if (/^([a-z]+:|\/)/i.test(url)) return undefined;
  try {
    return createRequire(importer).resolve(url);
  } catch (cause) {
    throw failure(`elements(): ${importer} imports ${url}, which is not found`, { cause });
  }
}

/** The JavaScript for finished CSS: its text, or for a `<style module>` its class names. */
export async function styleModuleOf(css: string, id: string): Promise<string> {
  if (!/\.module\.\w+(\?inline)?$/.test(id)) return `export default ${JSON.stringify(css)}`;
  const { code, modules, errors } = await compileStyleAsync({
    source: css,
    filename: fileOf(id),
    id,
    modules: true,
  });
  if (errors.length) throw errors[0];
  return `export default ${JSON.stringify(/[?&]inline/.test(id) ? code : modules)}`;
}

/** The plain CSS of a style block, whose id says its language. */
export async function plainCssOf(source: string, id: string, watch: (path: string) => void): Promise<string> {
  const filename = fileOf(id);
  const preprocessLang = /\.(scss|sass|less|styl|stylus)(\?inline)?$/.exec(id)?.[1] as 'scss' | undefined;
  if (!preprocessLang) return inlineFiles(source, filename, watch);

  function preprocessCustomRequire(name: string): unknown {
    try {
      return createRequire(filename)(name);
    } catch (cause) {
      throw failure(`elements(): ${filename} needs ${name}. Run: npm install --save-dev ${name}`, { cause });
    }
  }
  // The Vue plugin scopes it, and names the variables of `v-bind()`, afterwards.
  const hidden = source.replaceAll('v-bind(', 'v-bound(');
  const { code, errors, dependencies } = await compileStyleAsync({
    source: hidden,
    filename,
    id,
    preprocessLang,
    preprocessCustomRequire,
  });
  if (errors.length) throw errors[0];
  dependencies.forEach(watch);
  return inlineFiles(code.replaceAll('v-bound(', 'v-bind('), filename, watch);
}
