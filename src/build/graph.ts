import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileOf } from './tags.js';

export type Resolve = (
  source: string,
  importer: string,
) => Promise<{ id: string; external?: unknown } | null>;

/**
 * This may also match text in a comment. That does no harm, because a component gets its styles wherever it is used.
 */
const IMPORT = /(?:\bfrom|\bimport)\s*\(?\s*["']([^"'\n?]+)["']/g;

const isFollowed = (file: string): boolean =>
  (file.endsWith('.vue') || (/\.[cm]?[jt]sx?$/.test(file) && !file.includes('/node_modules/'))) &&
  existsSync(file);

/** The files that the elements import, directly or not. It is known before any is compiled, whoever imports it first. */
export class ElementGraph {
  readonly files = new Set<string>();
  /** By folder and specifier. */
  readonly #resolved = new Set<string>();

  /** Adds `file` and all that it leads to. Returns the files that were new. */
  async add(file: string, resolve: Resolve): Promise<string[]> {
    if (this.files.has(file) || !isFollowed(file)) return [];
    this.files.add(file);
    return [file, ...(await this.follow(file, readFileSync(file, 'utf8'), resolve))];
  }

  /** Adds what `code` imports. Compiled code may import more than its source did, as for `import.meta.glob`. */
  async follow(importer: string, code: string, resolve: Resolve): Promise<string[]> {
    const added = [...code.matchAll(IMPORT)].map(async ([, source]) => {
      const key = `${dirname(importer)} ${source}`;
      if (this.#resolved.has(key)) return [];
      const found = await resolve(source!, importer);
      // One that is missing may be there after the next edit.
      if (found) this.#resolved.add(key);
      return found && !found.external ? this.add(fileOf(found.id), resolve) : [];
    });
    return (await Promise.all(added)).flat();
  }
}
