// Finds the CSS that a module brings in, from the bundler's own graph. So it sees what any other plugin has added.
import { existsSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import { failure } from '../common/errors.js';

import { fileOf } from './tags.js';

/** What the bundler knows of its modules. */
export interface Modules {
  /** Loads the module, and gives what it imports, in order, with the dynamic imports last. */
  importsOf(id: string): Promise<readonly string[]>;
  isExternal(id: string): boolean;
  warn(message: string): void;
}

const CSS = /\.(css|less|sass|scss|styl|stylus|pcss|postcss)($|\?)/;

/** With one of these, the importer gets a value and decides for itself where that goes. */
const AS_VALUE = /[?&](inline|raw|url)\b/;

/** The frameworks bring in no CSS, and Nuxt's router leads to every page. One of our modules may be waiting for this search. */
const NOT_SEARCHED =
  /^\0virtual:elements|\/(@vue|vue|lit|lit-html|@lit|nuxt\/dist)\/|\/dist\/vue3\/(src|elements)\//;

/** The id under which the bundler gives that CSS as text. The id of a `<style>` has to end with its language. */
export const asText = (id: string): string =>
  id.includes('&lang.')
    ? id.replace('&lang.', '&inline&lang.')
    : `${id}${id.includes('?') ? '&' : '?'}inline`;

/** The CSS modules that `entries` lead to, in the order in which a page would get them, and all the modules on the way. */
export async function findImportedCss(
  entries: string[],
  modules: Modules,
): Promise<{ css: string[]; searched: Set<string> }> {
  const [css, searched] = [[] as string[], new Set<string>()];
  async function visit(id: string, importer?: string): Promise<void> {
    if (searched.has(id) || (NOT_SEARCHED.test(id) && !CSS.test(id) && !id.includes('.vue'))) return;
    searched.add(id);
    if (modules.isExternal(id)) {
      if (CSS.test(id))
        modules.warn(
          failure(
            `elements(): ${importer} imports ${id}, which is external, so its CSS cannot reach the shadow root; bundle it, or use pageStyles`,
          ).message,
        );
    } else if (!CSS.test(id)) {
      for (const imported of await modules.importsOf(id)) await visit(imported, id);
    } else if (!AS_VALUE.test(id)) {
      css.push(id);
    }
  }
  for (const entry of entries) await visit(entry);
  return { css, searched };
}

interface ModuleInfo {
  readonly importedIds: readonly string[];
  readonly dynamicallyImportedIds: readonly string[];
  /** Rolldown does not give these. */
  readonly importedIdResolutions?: readonly Resolution[];
  readonly dynamicallyImportedIdResolutions?: readonly Resolution[];
}

interface Resolution {
  readonly id: string;
  readonly external?: unknown;
}

/** The part of a plugin's context that Rollup and Rolldown share. */
interface BuildContext {
  load(options: { id: string; resolveDependencies: boolean }): Promise<ModuleInfo>;
  resolve(source: string, importer: string): Promise<{ external?: unknown } | null>;
  warn(message: string): void;
}

export function modulesOfBuild(context: BuildContext): Modules {
  const external = new Set<string>();
  return {
    async importsOf(id) {
      const info = await context.load({ id, resolveDependencies: true });
      const ids = [...info.importedIds, ...info.dynamicallyImportedIds];
      if (info.importedIdResolutions) {
        for (const each of [...info.importedIdResolutions, ...(info.dynamicallyImportedIdResolutions ?? [])])
          if (each.external) external.add(each.id);
        return ids;
      }
      // A bundled file has its path as its id, so only the others need asking about.
      for (const each of ids.filter((name) => !isAbsolute(name) || !existsSync(fileOf(name))))
        if (
          !each.startsWith('\0') &&
          (await context.resolve(each, id).then((found) => !found || found.external))
        )
          external.add(each);
      return ids;
    },
    isExternal: (id) => external.has(id),
    warn: (message) => context.warn(message),
  };
}
