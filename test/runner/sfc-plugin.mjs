import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import * as compiler3 from 'vue/compiler-sfc';
import * as compiler2 from 'vue2/compiler-sfc';

function compileVue3(source, filename, id, isProd) {
  const { descriptor } = compiler3.parse(source, { filename });
  // As in a real build: production inlines the template, development renders from the setup state.
  const inlineTemplate = isProd && !!descriptor.scriptSetup;
  const script = compiler3.compileScript(descriptor, {
    id,
    isProd,
    inlineTemplate,
    genDefaultAs: 'component',
  });
  const compilerOptions = { bindingMetadata: script.bindings };
  const scoped = descriptor.styles.some((style) => style.scoped);
  const template = inlineTemplate
    ? ''
    : `${compiler3.compileTemplate({ source: descriptor.template.content, filename, id, isProd, scoped, compilerOptions }).code}
       component.render = render;`;
  return {
    code: `${script.content};\n${template}\ncomponent.__scopeId = '${id}';`,
    styles: descriptor.styles,
  };
}

function compileVue2(source, filename, id, isProd) {
  const descriptor = compiler2.parse({ source, filename });
  const script = compiler2.compileScript(descriptor, { id, isProd });
  const template = compiler2.compileTemplate({
    source: descriptor.template.content,
    filename,
    isProduction: isProd,
    bindings: script.bindings,
  });
  const code = `${script.content.replace('export default', 'const component =')};
    ${template.code}
    Object.assign(component, { render, staticRenderFns, _compiled: true, _scopeId: '${id}' });`;
  return { code: code.replace(/from ['"]vue['"]/g, "from 'vue2'"), styles: descriptor.styles };
}

/** Compiles `X.vue` with Vue 3's compiler and `X.vue?vue2` with Vue 2's, each with its CSS in `styles`. */
export const sfcPlugin = (isProd) => ({
  name: 'sfc',
  setup(build) {
    build.onLoad({ filter: /\.vue$/ }, async ({ path, suffix }) => {
      const id = `data-v-${basename(path, '.vue').toLowerCase()}`;
      const compile = suffix === '?vue2' ? compileVue2 : compileVue3;
      const { code, styles } = compile(await readFile(path, 'utf8'), path, id, isProd);
      const css = styles.map(
        ({ content, scoped }) => compiler3.compileStyle({ source: content, filename: path, id, scoped }).code,
      );
      const contents = `${code.replace(/\.vue(?=['"])/g, `.vue${suffix}`)}\ncomponent.styles = ${JSON.stringify(css)};\nexport default component;`;
      return { contents, loader: 'ts' };
    });
  },
});
