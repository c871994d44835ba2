import { reset } from 'vue-element-bridge/testing';
import { $$, settle, textOf } from './index.js';

/** Puts the page back after each test. */
export function resetServices({ setHeader }) {
  afterEach(async () => {
    setHeader(null).close();
    reset();
    await settle();
  });
}

/** The text of each built-in element of one kind, once it has rendered. */
export async function shown(kind) {
  await settle();
  return $$(`app-${kind}`).map(textOf);
}
