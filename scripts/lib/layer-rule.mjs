import { dirname, join, relative, sep } from 'node:path';
import { onImports } from './cycle-rule.mjs';
import { ROOT } from './run.mjs';

const BASE = ['src/common', 'src/dom'];

/** What each layer may import, beside itself. `vue` stands for either version. */
const MAY_IMPORT = {
  'src/plugin': [...BASE, 'src/vue', 'src/wrap', 'src/create-api', 'src/services', 'elements', 'vue'],
  'src/element-kits': [...BASE, 'src/services', 'elements'],
  'src/build': ['src/common'],
  'src/server': ['src/common', 'src/plugin', 'src/services', 'src/vue', 'src/wrap', 'elements', 'vue'],
  'src/testing': [...BASE, 'elements'],
  'src/services': [...BASE, 'elements'],
  elements: [...BASE, 'src/wrap', 'vue'],
  'src/create-api': [...BASE, 'src/vue', 'vue'],
  'src/wrap': [...BASE, 'src/vue', 'vue'],
  'src/vue': ['src/common', 'vue'],
  'src/dom': ['src/common'],
  'src/common': [],
};

const layerOf = (file) =>
  Object.keys(MAY_IMPORT).find((layer) => relative(ROOT, file).replaceAll(sep, '/').startsWith(`${layer}/`));

/** A file or a folder directly in `features`. */
const featureOf = (file) =>
  /^src\/wrap\/features\/([\w-]+)/.exec(relative(ROOT, file).replaceAll(sep, '/'))?.[1];

/** An ESLint rule: imports point one way, and no feature of `wrap` knows another. */
export const layers = {
  create(context) {
    const { filename } = context;
    const from = layerOf(filename);
    return onImports((source) => {
      const file = source.value.startsWith('.') && join(dirname(filename), source.value);
      const to = file ? layerOf(file) : /^(vue2?|@vue\/.*)$/.test(source.value) && 'vue';
      if (from && to && to !== from && !MAY_IMPORT[from].includes(to))
        context.report({ node: source, message: `${from} may not import ${to}` });

      const features = file ? [filename, file].map(featureOf) : [];
      if (features[0] && features[1] && features[0] !== features[1])
        context.report({ node: source, message: `the feature ${features.join(' may not import ')}` });
    });
  },
};
