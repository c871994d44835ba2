// The code that the Nuxt module adds to an app. It uses the package's public API alone.

/** In the browser, all tags share Nuxt's app. On the server, `renderElements` is given that of each request. */
export const defaultsModule = (own: string | undefined): string => `import { useNuxtApp } from '#app/nuxt';
${own ? `import own from ${JSON.stringify(own)};` : 'const own = {};'}
export default { app: import.meta.client && !own.configureApp ? useNuxtApp().vueApp : undefined, ...own };`;

export const appPlugin = (
  options: object,
  hasTags: boolean,
): string => `import { defineNuxtPlugin } from '#app/nuxt';
import bridge from 'vue-element-bridge';

export default defineNuxtPlugin({
  name: 'vue-element-bridge',
  setup({ vueApp: app, hook }) {
    const { routeBar, ...options } = ${JSON.stringify(options)};
    // An app without pages has only a stand-in for Vue Router.
    const { $router: router } = app.config.globalProperties;
    app.use(bridge, router && 'listening' in router ? { ...options, router, routeBar } : options);
    // Once every plugin is installed, since a tag may use any of them.
    ${hasTags ? "hook('app:created', () => import('virtual:elements'));" : ''}
  },
});`;

export const SERVER_PLUGIN = `import { defineNuxtPlugin } from '#app/nuxt';
import { renderElements } from 'vue-element-bridge/server';

export default defineNuxtPlugin(({ vueApp: app, ssrContext }) => {
  const { context } = ssrContext.event;
  context.renderElements = (html) => renderElements(html, { app, nonce: context.security?.nonce });
});`;

/** Nitro has the finished page, and the plugin above has left it the function for that request. */
export const NITRO_PLUGIN = `export default ({ hooks }) => {
  hooks.hook('render:response', async (response, { event }) => {
    const { renderElements } = event.context;
    const isPage = String(response.headers?.['content-type']).startsWith('text/html');
    if (renderElements && isPage && typeof response.body === 'string') response.body = await renderElements(response.body);
  });
};`;
