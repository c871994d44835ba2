import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import process from 'node:process';
import { renderElements } from 'vue-element-bridge/server';
import './elements.js';

const page = `<!doctype html>
<html lang="en">
<title>Server</title>
<script type="module" src="/elements.js"></script>
<app-header title="Home" back-fallback="/"></app-header>
<guest-book visits="2"><app-loader text="Counting" progress="0.5"></app-loader></guest-book>
<app-toast message="Welcome" type="info" dismissible></app-toast>
<app-dialog title="Edit">Not yet</app-dialog>
<footer>The end</footer>`;

const server = createServer(async (request, response) => {
  if (request.url === '/elements.js')
    return response.setHeader('Content-Type', 'text/javascript').end(await readFile('dist/elements.js'));
  const nonce = randomUUID();
  response.setHeader('Content-Type', 'text/html; charset=utf-8');
  response.setHeader('Content-Security-Policy', `style-src 'nonce-${nonce}'`);
  response.end(await renderElements(page, { nonce }));
});
server.listen(process.env.PORT ?? 3000, 'localhost', () =>
  console.log(`http://localhost:${server.address().port}/`),
);
