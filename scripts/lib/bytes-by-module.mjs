import { SourceMap } from 'node:module';

/** How many bytes of the minified `code` come from each source file, by its source map. */
export function bytesByModule(code, map) {
  const sourceMap = new SourceMap(map);
  const bytes = new Map();
  for (const [line, text] of code.split('\n').entries()) {
    for (let column = 0; column < text.length; column++) {
      const { originalSource = '(no source)' } = sourceMap.findEntry(line, column);
      const name = originalSource.replace(/^.*node_modules\/|^(\.\.\/)+(dist\/vue[23]\/)?/, '');
      bytes.set(name, (bytes.get(name) ?? 0) + 1);
    }
  }
  return bytes;
}
