import { assembleBuiltIn } from '../../elements/built-in.js';
import { BUILT_INS } from '../../elements/index.js';
import { memo } from '../common/memo.js';
import { settings } from '../common/settings.js';
import { definitionOf } from '../wrap/assemble.js';
import type { ElementDefinition } from '../wrap/definition.js';
import { serverRegistry } from '../wrap/register.js';

const builtIns = new Map<string, object>();

export interface KnownTags {
  readonly definitions: Map<string, ElementDefinition>;
  /** Matches wherever one of the tags may start. Text that it does not match needs no parsing. */
  readonly pattern: RegExp;
}

/** The built-in tags, and those that `defineElement` has been given so far. */
export function knownTags(): KnownTags {
  const ours = BUILT_INS.map((builtIn): [string, object] => {
    const tag = `${settings().prefix}-${builtIn.name}`;
    return [tag, memo(builtIns, tag, () => assembleBuiltIn(builtIn, tag))];
  });
  const all = [...ours, ...serverRegistry()].map(([tag, Element]) => [tag, definitionOf(Element)] as const);
  // Vue 2's elements cannot hydrate.
  const definitions = new Map(all.filter(([, { platform }]) => platform.canHydrate));
  return { definitions, pattern: new RegExp(`<(?:${[...definitions.keys()].join('|')})[\\s/>]`, 'i') };
}

/**
 * Whether only the browser can render this element. The server cannot match a `pageStyles` selector, and a closed root
 * cannot be hydrated.
 */
export const isBrowserOnly = ({ options }: ElementDefinition): boolean =>
  typeof options.pageStyles === 'string' || (options.shadow as ShadowRootInit | undefined)?.mode === 'closed';
