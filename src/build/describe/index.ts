import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Meta from 'vue-component-meta';
import { failure } from '../../common/errors.js';
import type { Dictionary } from '../../common/types.js';
import { readDeclarations } from '../declarations.js';
import { importPeer } from '../peers.js';
import type { Tag } from '../tags.js';
import { describeElement, manifestOf } from './manifest.js';
import { typingsOf } from './typings.js';

const ADVICE =
  'Run: npm install --save-dev vue-component-meta typescript custom-element-jet-brains-integration; or pass { describe: false }';

/** The project's own settings give its path aliases. Vite's templates keep them in the first of these. */
const CONFIGS = ['tsconfig.app.json', 'tsconfig.json', 'jsconfig.json'];

/** The checker loses a script that shares a line with its tags. */
const withScriptsOnOwnLines = (source: string): string =>
  source.replace(/(<script\b(?:"[^"]*"|[^">])*>)([^]*?)(<\/script>)/g, '$1\n$2\n$3');

/** The tool reads `package.json` from the working directory as it loads, so a project without one gets no such file. */
async function webTypesOf(manifest: object): Promise<Dictionary<string>> {
  if (!existsSync('package.json')) return {};
  const { getWebTypesData } = await importPeer<{
    getWebTypesData(manifest: object, options: object): string;
  }>('custom-element-jet-brains-integration', ADVICE);
  return { 'web-types.json': JSON.stringify(JSON.parse(getWebTypesData(manifest, {})), null, 2) };
}

/** The text of each file that describes `tags`, by its name. `module` is the file that registers them. */
export async function describeTags(
  root: string,
  tags: Tag[],
  module: string,
  { sharedCss, warn = console.warn }: { sharedCss?: string; warn?(message: string): void } = {},
): Promise<Dictionary<string>> {
  const { createCheckerByJson } = await importPeer<typeof Meta>('vue-component-meta', ADVICE);

  const config = {
    extends: CONFIGS.map((name) => join(root, name)).find(existsSync),
    compilerOptions: {
      allowJs: true,
      strict: true,
      target: 'ESNext',
      module: 'ESNext',
      moduleResolution: 'Bundler',
    },
    include: tags.map(({ file }) => file),
  };
  const checker = createCheckerByJson(root, config, { schema: true });
  for (const { file } of tags) checker.updateFile(file, withScriptsOnOwnLines(readFileSync(file, 'utf8')));
  const elements = tags.map((tag) => {
    const meta = checker.getComponentMeta(tag.file);
    const missing = [...readDeclarations(tag.file).props.keys()].filter(
      (name) => !meta.props.some((prop) => prop.name === name) && !name.endsWith('Modifiers'),
    );
    if (missing.length)
      warn(
        failure(
          `elements(): the description of ${tag.file} lacks the props ${missing.join(', ')}; check the file for type errors`,
        ).message,
      );
    return describeElement(tag, meta, sharedCss);
  });
  const manifest = manifestOf(elements, module);
  return {
    'custom-elements.json': JSON.stringify(manifest, null, 2),
    ...(await webTypesOf(manifest)),
    'elements.d.ts': typingsOf(elements),
  };
}
