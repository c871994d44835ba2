import { refuse } from '../common/errors.js';
import { isServer } from '../common/page-state.js';
import type { ElementOptions } from './types.js';

/** `extra` names the options of this Vue version alone. */
export function checkOptions(label: string, options: ElementOptions, extra: string[]): void {
  const known = ['props', 'events', 'detail', 'styles', 'pageStyles', 'keepAlive', ...extra];
  for (const name in options) {
    if (!known.includes(name)) refuse(`${label}: "${name}" is not an option on this Vue; use ${known.join(', ')}`);
  }
  const { pageStyles, detail = 'value' } = options;
  if (detail !== 'value' && detail !== 'array') refuse(`${label}: "detail" must be value or array`);
  if (typeof pageStyles === 'string' && !isServer() && !CSS.supports(`selector(:is(${pageStyles}))`)) {
    refuse(`${label}: "pageStyles" must be true or a selector`);
  }
}
