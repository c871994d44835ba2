// One header in a 10 MB table.
import { renderElements } from 'vue-element-bridge/server';

const row = `<tr>${'<td>cell</td>'.repeat(7)}</tr>`;
const page = `<!doctype html><body><app-header title="Report"></app-header><table>${row.repeat(1e7 / row.length)}</table>`;

const start = performance.now();
const html = await renderElements(page);
if (!html.includes('shadowrootmode')) throw new Error('The header was not rendered');
console.log(
  `One header in a 10 MB table, under a 256 MB heap: ${(performance.now() - start).toFixed(0)} ms, and ${(process.resourceUsage().maxRSS / 1000).toFixed(0)} MB for the whole process`,
);
