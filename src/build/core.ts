import { existsSync, readFileSync } from 'node:fs';
import { resolve as resolvePath } from 'node:path';
import { parse } from 'vue/compiler-sfc';
import { failure } from '../common/errors.js';
import type { Dictionary } from '../common/types.js';
import { describeTags } from './describe/index.js';
import { ElementGraph, type Resolve } from './graph.js';
import { checkBuildOptions, type BuildOptions } from './options.js';
import { findImportedCss, type Modules } from './imported-css.js';
import { fileOf, findTagFiles, realFileOf, type Tag } from './tags.js';
import { STYLING_MODULE, withStyling } from './styling.js';
import { eagerModule, lazyModule, tagModule, tagModuleId } from './virtual-modules.js';

const EAGER = 'virtual:elements';
const LAZY = `${EAGER}/lazy`;
const STYLING = `${EAGER}/styling`;

export const VIRTUAL_IDS = /^\0?virtual:elements(\/lazy|\/styling|\/tag\/.+)?$/;

interface Output {
  readonly fileName: string;
  readonly isEntry?: boolean;
}

interface Asset {
  readonly type: 'asset';
  readonly fileName: string;
  readonly source: string;
}

/** Vue refuses to compile such a file as a custom element. */
export const hasCssModules = (file: string): boolean =>
  file.endsWith('.vue') && parse(readFileSync(file, 'utf8')).descriptor.styles.some(({ module }) => module);

/** Turns a folder of SFCs into virtual modules and descriptions. It is shared by the Vite and Rollup plugins. */
export class Elements {
  root = process.cwd();
  readonly options: BuildOptions;
  #tags: Tag[] = [];
  #graph = new ElementGraph();
  /** What the development server has found for each tag. */
  readonly #served = new Map<string, Awaited<ReturnType<typeof findImportedCss>>>();

  constructor(options: BuildOptions | undefined) {
    this.options = checkBuildOptions(options);
  }

  get dir(): string {
    return realFileOf(resolvePath(this.root, this.options.dir ?? 'src/elements'));
  }

  /** For the Vue plugin's `customElement`, which takes patterns and no function. */
  get pattern(): RegExp {
    return Object.assign(/\.vue$/, {
      test: (id: string) => this.#has(fileOf(id)) && !hasCssModules(fileOf(id)),
    });
  }

  isTag(name: string): boolean {
    return this.#tags.some((tag) => tag.name === name);
  }

  /** Reads the folder, and follows the imports of what is in it. */
  async scan(resolve: Resolve): Promise<void> {
    this.#tags = findTagFiles(this.dir, this.options);
    const graph = new ElementGraph();
    await Promise.all(this.#tags.map(({ file }) => graph.add(file, resolve)));
    this.#graph = graph;
  }

  resolveId(id: string): string | undefined {
    return VIRTUAL_IDS.test(id) ? `\0${id.replace('\0', '')}` : undefined;
  }

  async load(id: string, resolve: Resolve, modules: Modules, isHot = false): Promise<string | undefined> {
    const name = id.slice(1);
    const tag = this.#tags.find((each) => tagModuleId(each) === name);
    if (tag) {
      const found = await this.#findCss(tag, resolve, modules);
      if (isHot) this.#served.set(tag.name, found);
      return tagModule(tag, found.css, isHot);
    }
    if (name === STYLING) return STYLING_MODULE;
    if (name !== EAGER && name !== LAZY) return undefined;
    return (name === LAZY ? lazyModule : eagerModule)(findTagFiles(this.dir, this.options), {
      defaults: await this.#findDefaults(resolve),
      partsFile: isHot ? undefined : await this.#findParts(resolve),
    });
  }

  /** The ids of the tags' modules that import other CSS, now that `file` has been edited. */
  async findOutdated(file: string, resolve: Resolve, modules: Modules): Promise<string[]> {
    const outdated: string[] = [];
    for (const tag of this.#tags) {
      const before = this.#served.get(tag.name);
      if (!before?.searched.has(file)) continue;
      const now = await this.#findCss(tag, resolve, modules);
      this.#served.set(tag.name, now);
      if (String(now.css) !== String(before.css)) outdated.push(`\0${tagModuleId(tag)}`);
    }
    return outdated;
  }

  /** Transforms a compiled module. `added` lists the files that were found to belong to the elements only now. */
  async transform(code: string, id: string, resolve: Resolve): Promise<{ code?: string; added: string[] }> {
    const file = fileOf(id);
    if (!this.#has(file) || id.includes('type=style')) return { added: [] };
    const added = await this.#graph.follow(file, code, resolve);
    return { code: id.endsWith('.vue') ? withStyling(code, STYLING) : undefined, added };
  }

  /** The files that describe the tags, for the bundler to emit beside `bundle`. */
  async describe(bundle: Dictionary<Output>, warn: (message: string) => void): Promise<Asset[]> {
    if (this.options.describe === false) return [];
    const entry = Object.values(bundle).find(({ isEntry }) => isEntry);
    const files = await describeTags(this.root, this.#tags, entry?.fileName ?? '', { warn });
    return Object.entries(files).map(([fileName, source]) => ({ type: 'asset', fileName, source }));
  }

  /**
   * The path of the module `for-build`. Undefined if the package is external, because the build then bundles none of
   * it.
   */
  async #findParts(resolve: Resolve): Promise<string | undefined> {
    const main = await resolve('vue-element-bridge', `${this.dir}/index.js`);
    const path = main && !main.external && fileOf(main.id).replace(/\/index\.js$/, '/wrap/vue3/for-build.js');
    return path && path.endsWith('for-build.js') && existsSync(path) ? path : undefined;
  }

  async #findCss({ file }: Tag, resolve: Resolve, modules: Modules): ReturnType<typeof findImportedCss> {
    const defaults = await this.#findDefaults(resolve);
    return findImportedCss(defaults ? [defaults, file] : [file], modules);
  }

  #has(file: string): boolean {
    return this.#graph.files.has(file) || file.startsWith(`${this.dir}/`);
  }

  async #findDefaults(resolve: Resolve): Promise<string | undefined> {
    const { defaults } = this.options;
    if (!defaults) return undefined;
    const importer = resolvePath(this.root, 'index.js');
    const found =
      (await resolve(resolvePath(this.root, defaults), importer)) ?? (await resolve(defaults, importer));
    if (!found) throw failure(`elements(): the "defaults" module ${defaults} is not found from ${this.root}`);
    return found.id;
  }
}
