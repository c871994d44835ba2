/** Vue's build flags, for esbuild's `define`. `mode` is `dev`, `prod`, or `lean`: production without the Options API. */
export const vueFlags = (mode) => ({
  'process.env.NODE_ENV': mode === 'dev' ? '"development"' : '"production"',
  __VUE_OPTIONS_API__: String(mode !== 'lean'),
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
});
