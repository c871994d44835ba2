import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  addImports,
  addPluginTemplate,
  addServerPlugin,
  addTemplate,
  addVitePlugin,
  defineNuxtModule,
  resolvePath,
} from '@nuxt/kit';
import type { NuxtModule } from '@nuxt/schema';
import { appPlugin, defaultsModule, NITRO_PLUGIN, SERVER_PLUGIN } from './build/nuxt-templates.js';
import type { BuildOptions } from './build/options.js';
import type { PluginOptions } from './plugin/install.js';
import elements from './vite.js';

/** The plugin's options that are plain data, and the build plugin's. */
export interface ModuleOptions extends Omit<PluginOptions, 'router' | 'views' | 'page' | 'callTarget'> {
  /** For the tags in `app/elements`. Here `describe` is false by default. */
  elements?: BuildOptions;
}

const NAME = 'vue-element-bridge';

/** @example export default defineNuxtConfig({ modules: ['vue-element-bridge/nuxt'] }); */
const bridgeModule: NuxtModule<ModuleOptions> = defineNuxtModule<ModuleOptions>({
  meta: { name: NAME, configKey: 'elementBridge' },

  async setup({ elements: buildOptions, ...options }, nuxt) {
    const dir = resolve(nuxt.options.srcDir, buildOptions?.dir ?? 'elements');
    const hasTags = !!buildOptions?.dir || existsSync(dir);
    if (hasTags) {
      const own =
        buildOptions?.defaults && (await resolvePath(buildOptions.defaults, { cwd: nuxt.options.srcDir }));
      const { dst } = addTemplate({
        filename: `${NAME}.defaults.mjs`,
        write: true,
        getContents: () => defaultsModule(own),
      });
      addVitePlugin(() => elements({ describe: false, ...buildOptions, dir, defaults: dst }) as never);
    }

    // The server's bundle then has one Vue, and one list of tags.
    nuxt.options.build.transpile.push(NAME);
    addPluginTemplate({ filename: `${NAME}.server.mjs`, mode: 'server', getContents: () => SERVER_PLUGIN });
    addPluginTemplate({ filename: `${NAME}.plugin.mjs`, getContents: () => appPlugin(options, hasTags) });
    addServerPlugin(
      addTemplate({ filename: `${NAME}.nitro.mjs`, write: true, getContents: () => NITRO_PLUGIN }).dst,
    );
    addImports(['useHeader', 'useBridge', 'useAPI'].map((name) => ({ name, from: NAME })));
  },
});

export default bridgeModule;
