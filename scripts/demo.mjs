import { DEMO_FOLDERS } from './lib/demo-folders.mjs';
import { serve } from './lib/serve.mjs';

const { url } = await serve(DEMO_FOLDERS, { port: Number(process.env.PORT ?? 5170) }).catch((error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  return serve(DEMO_FOLDERS);
});
console.log(`The demo is at ${url}`);
