import { CALLBACK, check, FLAG, STRING } from '../common/options.js';

export interface BuildOptions {
  /**
   * The folder whose `.vue` files are tags.
   * @default 'src/elements'
   */
  dir?: string;
  /** With `acme`, `UserCard.vue` is `<acme-user-card>`. */
  prefix?: string;
  /** Gives the tag of each file, from its name without `.vue`, in place of `prefix`. */
  tagName?(name: string): string;
  /** A module whose default export is options for all of them. A component's own win. */
  defaults?: string;
  /**
   * Writes `custom-elements.json`, `web-types.json` and `elements.d.ts`.
   * @default true
   */
  describe?: boolean;
}

export const checkBuildOptions = (options: BuildOptions | undefined): BuildOptions =>
  check('elements()', options, {
    dir: STRING,
    prefix: STRING,
    tagName: CALLBACK,
    defaults: STRING,
    describe: FLAG,
  });
