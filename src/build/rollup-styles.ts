// What Vite does for an element's `<style>`, and Rollup does not.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, resolve } from 'node:path';
import { compileStyleAsync } from 'vue/compiler-sfc';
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
function inlineFiles(css: string, file: string, watch: (path: string) => void): string {
  return css.replace(/url\(\s*(["']?)([^"')]+)\1\s*\)/g, (match, _, url: string) => {
    const path = resolve(dirname(file), url.replace(/[?#].*/, ''));
    if (/^([a-z]+:|[/#])/i.test(url) || !existsSync(path)) return match;
    watch(path);
    return `url("data:${MEDIA_TYPES[extname(path)] ?? 'application/octet-stream'};base64,${readFileSync(path, 'base64')}")`;
  });
}

/** The plain CSS of a style block, whose id says its language. */
export async function plainCssOf(source: string, id: string, watch: (path: string) => void): Promise<string> {
  const filename = fileOf(id);
  const preprocessLang = /lang\.(scss|sass|less|styl|stylus)$/.exec(id)?.[1] as 'scss' | undefined;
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
