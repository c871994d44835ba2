import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import typescript from 'typescript';
import { ROOT } from './run.mjs';

const resolve = (importer, name) =>
  name.startsWith('.') ? [join(dirname(importer), name.replace(/\.js$/, '.ts'))].filter(existsSync) : [];

const cache = new Map();

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (cache.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = typescript.preProcessFile(
      readFileSync(file, 'utf8').replace(/<!--[^]*?-->/g, ''),
    );
    cache.set(file, { mtimeMs, files: importedFiles.flatMap(({ fileName }) => resolve(file, fileName)) });
  }
  return cache.get(file).files;
}

/** The files by which `from` leads to `to`, or undefined. */
function pathBetween(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const path = pathBetween(next, to, seen);
    if (path) return [from, ...path];
  }
}

/** Calls `check` with the `source` node of every kind of import. */
export function onImports(check) {
  const visit = ({ source }) => typeof source?.value === 'string' && check(source);
  return {
    ImportDeclaration: visit,
    ImportExpression: visit,
    ExportAllDeclaration: visit,
    ExportNamedDeclaration: visit,
  };
}

/** An ESLint rule: no import circle. Unlike the usual plugins, it counts type imports too. */
export const cycles = {
  create: (context) =>
    onImports((source) => {
      const [file] = resolve(context.filename, source.value);
      const path = file && pathBetween(file, context.filename);
      if (path)
        context.report({
          node: source,
          message: `import circle: ${path.map((each) => relative(ROOT, each)).join(' > ')}`,
        });
    }),
};
