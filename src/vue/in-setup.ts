import { refuse } from '../common/errors.js';

/** The current instance, which a composable named `name` cannot do without. */
export const inSetup = <Instance>(name: string, instance: Instance | null | undefined): Instance =>
  instance ?? refuse(`${name}() must be called in a component's setup()`);
