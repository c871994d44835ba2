import { refuse } from '../common/errors.js';

export function checkSlotName(name: string | undefined, isReserved: (name: string) => boolean): void {
  if (typeof name === 'string' && isReserved(name))
    refuse(`createAPI(): Vue keeps the slot name "${name}" for itself; choose another`);
}
