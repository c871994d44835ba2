import { dirname } from 'node:path';
import type { Options as VueOptions } from '@vitejs/plugin-vue';
import type { DevEnvironment, Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { Elements, VIRTUAL_IDS } from './build/core.js';
import { modulesOfBuild, type Modules } from './build/imported-css.js';
import { compilerOptionsFor } from './build/template-transforms.js';
import type { Resolve } from './build/graph.js';
import type { BuildOptions } from './build/options.js';
import { failure } from './common/errors.js';

const PACKAGE = 'vue-element-bridge';

/**
 * Configures the user's Vue plugin. It compiles the tags' components as custom elements, and treats the tags as
 * elements in templates.
 */
function configureVue({ plugins }: ResolvedConfig, elements: Elements): void {
  const api = plugins.find(({ name }) => name === 'vite:vue')?.api as { options: VueOptions } | undefined;
  if (!api) throw failure('elements(): add vue() from @vitejs/plugin-vue to the plugins');
  const { features, template, customElement: older } = api.options;
  const theirs = features?.customElement ?? older;
  api.options = {
    ...api.options,
    features: { ...features, customElement: theirs === true || [theirs || [], elements.pattern].flat() },
    template: {
      ...template,
      compilerOptions: compilerOptionsFor((tag) => elements.isTag(tag), template?.compilerOptions),
    },
  };
}

/** Reloads the page. A tag cannot be unregistered, and templates have to be compiled again to know a new one. */
function reload(server: ViteDevServer): void {
  server.moduleGraph.invalidateAll();
  server.ws.send({ type: 'full-reload' });
}

function modulesOfServer(environment: DevEnvironment): Modules {
  return {
    async importsOf(id) {
      const url = environment.moduleGraph.getModuleById(id)?.url ?? id;
      // If this fails, so does the page's own request for the module, and Vite reports that.
      await environment.warmupRequest(url);
      return [...(environment.moduleGraph.getModuleById(id)?.importedModules ?? [])].flatMap(
        (each) => each.id ?? [],
      );
    },
    isExternal: () => false,
    warn: (message) => environment.logger.warn(message),
  };
}

/**
 * Makes a tag of each `.vue` file in a folder. Import `virtual:elements`, or `virtual:elements/lazy`, to register them.
 * @example defineConfig({ plugins: [vue(), elements({ prefix: 'acme' })] });
 */
export default function elements(options?: BuildOptions): Plugin {
  const core = new Elements(options);
  let server: ViteDevServer | undefined;
  let isServerBuild = false;

  /** A development server stays up, and shows the mistake again when the virtual module is asked for. */
  const scan = (resolve: Resolve): Promise<void> =>
    core
      .scan(resolve)
      .catch((error: Error) => (server ? server.config.logger.error(error.message) : Promise.reject(error)));

  return {
    name: 'vue-element-bridge',
    enforce: 'post',

    config: ({ build, define }, { command, isSsrBuild }) => ({
      optimizeDeps: { include: [PACKAGE] },
      // Vite's library mode does not replace `process.env.NODE_ENV`, and a plain page has no `process`.
      define:
        build?.lib && command === 'build' && !isSsrBuild
          ? { 'process.env.NODE_ENV': '"production"', ...define }
          : {},
    }),

    configResolved(config) {
      core.root = config.root;
      isServerBuild = !!config.build.ssr;
      configureVue(config, core);
      // Nuxt excludes the packages of its modules, and Vite fails on one that is in both lists.
      for (const { optimizeDeps } of [config, ...Object.values(config.environments)])
        if (optimizeDeps.exclude?.includes(PACKAGE))
          optimizeDeps.include = optimizeDeps.include?.filter((name) => name !== PACKAGE);
    },

    configureServer(devServer) {
      server = devServer;
      devServer.watcher.add(core.dir);
    },

    async hotUpdate({ type, file, server: devServer }) {
      const { name, pluginContainer } = this.environment;
      const environment = this.environment;
      const resolve: Resolve = (source, importer) => pluginContainer.resolveId(source, importer);
      for (const id of type === 'update'
        ? await core.findOutdated(file, resolve, modulesOfServer(environment))
        : [])
        await environment.reloadModule(environment.moduleGraph.getModuleById(id)!);
      if (name !== 'client' || type === 'update' || !file.endsWith('.vue') || dirname(file) !== core.dir)
        return;
      await scan(resolve);
      reload(devServer);
      // An empty list stops Vite from making the page fetch the deleted file.
      return [];
    },

    buildStart() {
      if (!server) this.addWatchFile(core.dir);
      return scan(this.resolve.bind(this));
    },

    resolveId: { filter: { id: VIRTUAL_IDS }, order: 'pre', handler: (id) => core.resolveId(id) },

    load: {
      filter: { id: VIRTUAL_IDS },
      handler(id) {
        const { environment } = this;
        if (environment.mode !== 'dev') return core.load(id, this.resolve.bind(this), modulesOfBuild(this));
        // Vite bundles dependencies once no request is pending, and this one may be waiting for a dependency.
        void environment.waitForRequestsIdle(id);
        return core.load(id, this.resolve.bind(this), modulesOfServer(environment), true);
      },
    },

    transform: {
      filter: { id: { exclude: [/type=style/, /node_modules.*\.[cm]?js/] } },
      async handler(source, id) {
        const { code, added } = await core.transform(source, id, this.resolve.bind(this));
        const wasServed = (file: string): boolean =>
          file.endsWith('.vue') && !!server?.moduleGraph.getModuleById(file)?.transformResult;
        if (added.some(wasServed)) reload(server!);
        return code && { code, map: null };
      },
    },

    async generateBundle(_, bundle) {
      if (isServerBuild) return;
      for (const asset of await core.describe(bundle, this.warn.bind(this))) this.emitFile(asset);
    },
  };
}
