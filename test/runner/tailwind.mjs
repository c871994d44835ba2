import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import tailwind3 from 'tailwindcss3';
import { ROOT } from '../../scripts/lib/run.mjs';

/** The CSS that each version of Tailwind builds for some classes, with its stock settings. */
export const tailwind = {
  async 3(classes) {
    const plugin = tailwind3({ content: [{ raw: classes.join(' ') }] });
    return (await postcss(plugin).process('@tailwind base; @tailwind utilities;', { from: undefined })).css;
  },
  4: async (classes) =>
    (await compile(await readFile(join(ROOT, 'node_modules/tailwindcss/index.css'), 'utf8'))).build(classes),
};
