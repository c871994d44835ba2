import { dirname, join, relative, sep } from 'node:path';
import { ROOT } from './run.mjs';

const BASE = ['src/common', 'src/dom'];

/** What each layer may import, beside itself. `vue` stands for either version. */
const MAY_IMPORT = {
  'src/plugin': [...BASE, 'src/vue', 'src/wrap', 'src/create-api', 'src/services', 'elements', 'vue'],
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

/** An ESLint rule: imports point one way. */
export const layers = {
  create(context) {
    const from = layerOf(context.filename);
    function check({ source }) {
      if (!from || typeof source?.value !== 'string') return;
      const name = source.value;
      const to = name.startsWith('.')
        ? layerOf(join(dirname(context.filename), name))
        : /^(vue2?|@vue\/.*)$/.test(name) && 'vue';
      if (to && to !== from && !MAY_IMPORT[from].includes(to))
        context.report({ node: source, message: `${from} may not import ${to}` });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
