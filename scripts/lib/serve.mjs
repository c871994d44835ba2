import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };

/** Serves folders, by the start of the URL's path, to this machine alone. Port 0 is any free one. */
export async function serve(folders, { port = 0, headers } = {}) {
  const server = createServer(async (request, response) => {
    try {
      // Parsing resolves `..`, and the path is not decoded, so it cannot leave its folder.
      const path = new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html');
      const [start, folder] = Object.entries(folders).find(([each]) => path.startsWith(each));
      const body = await readFile(join(folder, path.slice(start.length)));
      response.writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'text/plain', ...headers }).end(body);
    } catch {
      response.writeHead(404).end('Not found');
    }
  });
  await once(server.listen(port, 'localhost'), 'listening');
  return {
    url: `http://localhost:${server.address().port}/`,
    close: () => server.close().closeAllConnections(),
  };
}
