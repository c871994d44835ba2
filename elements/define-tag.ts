import { hydrate } from 'vue';
import { hydration } from '../src/wrap/features/hydration.js';
import { defineBuiltIn, hydrateBuiltInsWith, type BuiltIn } from './built-in.js';

/** Registers a built-in element that a page writes as a tag, and which a server may have rendered. Returns its tag. */
export function defineBuiltInTag(builtIn: BuiltIn): string {
  hydrateBuiltInsWith({ feature: hydration, hydrate });
  return defineBuiltIn(builtIn);
}
