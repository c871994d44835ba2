import { refuse } from '../common/errors.js';

/** Returns the current instance. Without one, it throws an error that names the composable. */
export const inSetup = <Instance>(name: string, instance: Instance | null | undefined): Instance =>
  instance ?? refuse(`${name}() must be called in a component's setup()`);
