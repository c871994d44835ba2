import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rollup';
import type vuePlugin from 'unplugin-vue/rollup';
import type * as Vite from 'vite';
import { Elements, VIRTUAL_IDS } from './build/core.js';
import type { BuildOptions } from './build/options.js';
import { importPeer } from './build/peers.js';
import { plainCssOf } from './build/rollup-styles.js';

const ADVICE = 'Run: npm install --save-dev unplugin-vue';

const isStyle = (id: string): boolean => id.includes('?vue&type=style');

async function compiling(core: Elements): Promise<Plugin> {
  const { default: vue } = await importPeer<{ default: typeof vuePlugin }>('unplugin-vue/rollup', ADVICE);
  const compilerOptions = { isCustomElement: (tag: string) => core.isTag(tag) };
  return vue({
    isProduction: true,
    features: { customElement: true },
    template: { compilerOptions },
  }) as Plugin;
}

/** Makes a tag of each `.vue` file in a folder, and compiles every SFC. Import `virtual:elements` to register them. */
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
        return core.resolveId(id);
      },
    },

    load(id) {
      return core.load(id, this.resolve.bind(this));
    },

    async transform(source, id) {
      return isStyle(id)
        ? { code: await plainCssOf(source, id, (path) => this.addWatchFile(path)), map: { mappings: '' } }
        : null;
    },

    async generateBundle(_, bundle) {
      for (const asset of await core.describe(bundle)) this.emitFile(asset);
    },
  };

  const after: Plugin = {
    name: 'vue-element-bridge:output',

    async transform(source, id) {
      if (isStyle(id)) return { code: `export default ${JSON.stringify(source)}`, map: { mappings: '' } };
      if (/\?vue.*lang\.ts$/.test(id)) {
        // Vite comes with the Vue plugin.
        const { transformWithOxc } = await importPeer<typeof Vite>('vite', ADVICE);
        const { code, map } = await transformWithOxc(source, id, { lang: 'ts' });
        return { code, map: JSON.stringify(map) };
      }
      const { code } = await core.transform(source, id, this.resolve.bind(this));
      return code && { code, map: null };
    },
  };

  return [before, compiling(core), after];
}
