import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rollup';
import type vuePlugin from 'unplugin-vue/rollup';
import type * as Vite from 'vite';
import { Elements, hasCssModules, VIRTUAL_IDS } from './build/core.js';
import type { BuildOptions } from './build/options.js';
import { importPeer } from './build/peers.js';
import { modulesOfBuild } from './build/imported-css.js';
import { plainCssOf, styleModuleOf } from './build/rollup-styles.js';
import { fileOf } from './build/tags.js';
import { compilerOptionsFor } from './build/template-transforms.js';

const ADVICE = 'Run: npm install --save-dev unplugin-vue';

const isStyle = (id: string): boolean => id.includes('?vue&type=style');

const isCssAsText = (id: string): boolean => /\.(css|scss|sass|less|styl)\?inline$/.test(id);

const isTypeScript = (id: string): boolean => /\?vue.*lang\.ts$|^[^\0?]+\.m?ts$/.test(id);

async function compiling(core: Elements): Promise<Plugin> {
  const { default: vue } = await importPeer<{ default: typeof vuePlugin }>('unplugin-vue/rollup', ADVICE);
  // A pattern, which is all that the Vue plugin takes.
  const customElement = Object.assign(/\.vue$/, { test: (id: string) => !hasCssModules(fileOf(id)) });
  const compilerOptions = compilerOptionsFor((tag) => core.isTag(tag));
  return vue({ isProduction: true, features: { customElement }, template: { compilerOptions } }) as Plugin;
}

/**
 * Makes a tag of each `.vue` file in a folder, and compiles every SFC. Import `virtual:elements` to register them.
 * @example export default { input: 'src/main.js', plugins: [elements(), nodeResolve()] };
 */
export default function elements(options?: BuildOptions): (Plugin | Promise<Plugin>)[] {
  const core = new Elements(options);

  const before: Plugin = {
    name: 'vue-element-bridge',

    buildStart() {
      this.addWatchFile(core.dir);
      return core.scan(this.resolve.bind(this));
    },

    resolveId: {
      order: 'pre',
      handler(id, importer = '') {
        // The Vue plugin leaves the path of a `<style src>` relative.
        if (isStyle(id) && id.startsWith('.')) return resolve(dirname(importer), id);
        // A virtual module is in no folder, so its packages are looked for from the elements'.
        if (VIRTUAL_IDS.test(importer) && id === 'vue-element-bridge')
          return this.resolve(id, `${core.dir}/index.js`);
        if (isCssAsText(id)) return resolve(dirname(importer), id);
        return core.resolveId(id);
      },
    },

    load(id) {
      if (!isCssAsText(id)) return core.load(id, this.resolve.bind(this), modulesOfBuild(this));
      this.addWatchFile(fileOf(id));
      return readFileSync(fileOf(id), 'utf8');
    },

    async transform(source, id) {
      return isStyle(id) || isCssAsText(id)
        ? { code: await plainCssOf(source, id, (path) => this.addWatchFile(path)), map: { mappings: '' } }
        : null;
    },

    async generateBundle(_, bundle) {
      for (const asset of await core.describe(bundle, this.warn.bind(this))) this.emitFile(asset);
    },
  };

  const after: Plugin = {
    name: 'vue-element-bridge:output',

    async transform(source, id) {
      if (isStyle(id) || isCssAsText(id))
        return { code: await styleModuleOf(source, id), map: { mappings: '' } };
      if (isTypeScript(id)) {
        // Vite comes with the Vue plugin.
        const { transformWithOxc } = await importPeer<typeof Vite>('vite', ADVICE);
        const { code, map } = await transformWithOxc(source, id, { lang: 'ts' });
        return { code, map: JSON.stringify(map) };
      }
      const { code } = await core.transform(source, id, this.resolve.bind(this));
      return code && { code, map: null };
    },
  };

  /** What Rollup cannot do by itself, and no plugin of the user's has done. */
  const fallbacks: Plugin = {
    name: 'vue-element-bridge:fallbacks',

    resolveId: {
      order: 'post',
      handler(id, importer) {
        if (!id.startsWith('.') || !importer) return null;
        const path = resolve(dirname(importer), id.replace(/\.js$/, ''));
        return [`${path}.ts`, `${path}/index.ts`].find(existsSync);
      },
    },

    transform: {
      order: 'post',
      handler(source, id) {
        const isUntouched =
          /^[^\0?]+\.(css|scss|sass|less|styl)$/.test(id) && source === readFileSync(id, 'utf8');
        return isUntouched ? { code: '', map: { mappings: '' } } : null;
      },
    },
  };

  return [before, compiling(core), after, fallbacks];
}
