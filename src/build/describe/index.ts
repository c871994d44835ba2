import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type * as Meta from 'vue-component-meta';
import type { Dictionary } from '../../common/types.js';
import { importPeer } from '../peers.js';
import type { Tag } from '../tags.js';
import { describeElement, manifestOf } from './manifest.js';
import { typingsOf } from './typings.js';

const ADVICE =
  'Run: npm install --save-dev vue-component-meta typescript custom-element-jet-brains-integration; or pass { describe: false }';

/** The project's own settings give its path aliases. Vite's templates keep them in the first of these. */
const CONFIGS = ['tsconfig.app.json', 'tsconfig.json', 'jsconfig.json'];

const pretty = (json: string): string => JSON.stringify(JSON.parse(json), null, 2);

/** The text of each file that describes `tags`, by its name. `module` is the file that registers them. */
export async function describeTags(
  root: string,
  tags: Tag[],
  module: string,
  sharedCss?: string,
): Promise<Dictionary<string>> {
  const { createCheckerByJson } = await importPeer<typeof Meta>('vue-component-meta', ADVICE);
  const { getWebTypesData } = await importPeer<{
    getWebTypesData(manifest: object, options: object): string;
  }>('custom-element-jet-brains-integration', ADVICE);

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
  const elements = tags.map((tag) => describeElement(tag, checker.getComponentMeta(tag.file), sharedCss));
  const manifest = manifestOf(elements, module);
  return {
    'custom-elements.json': JSON.stringify(manifest, null, 2),
    'web-types.json': pretty(getWebTypesData(manifest, {})),
    'elements.d.ts': typingsOf(elements),
  };
}
