import { defineNuxtConfig } from 'nuxt/config';

export default defineNuxtConfig({
  modules: ['vue-element-bridge/nuxt'],
  elementBridge: { routeBar: true, header: 'Acme', elements: { prefix: 'acme' } },
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  // `nuxt generate` needs this on Node 20.
  experimental: { payloadExtraction: false },
});
