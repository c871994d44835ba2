/** qiankun 2 loads classic scripts, so each sub-app is built as one UMD file, into the shell's output. */
export const subApp = (name, plugin) => ({
  plugins: [plugin],
  // Each sub-app bundles its own Vue, and its own copy of the library on that Vue.
  resolve: { dedupe: ['vue'] },
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    outDir: `../shell/dist/${name}`,
    emptyOutDir: true,
    lib: { entry: 'main.js', name, formats: ['umd'], fileName: () => 'app.js', cssFileName: 'app' },
  },
});
