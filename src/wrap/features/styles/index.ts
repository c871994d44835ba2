import { FLAG } from '../../../common/options.js';
import type { Feature } from '../../feature.js';
import { adaptedSheets } from './adapted-sheets.js';
import { Styles } from './controller.js';
import type { StyleSource } from './sources.js';

export interface StylesOptions {
  /** They come after the component's own. */
  styles?: StyleSource | readonly StyleSource[];
  /**
   * Also adds the element's styles to the document, for what it teleports there.
   * @default false
   */
  shareStyles?: boolean;
}

const isSource = (value: unknown): boolean => typeof value === 'string' || 'cssRules' in Object(value);

/** Styles the element with the `styles` of each component in its tree, and with those of the option. */
export const styles: Feature<StylesOptions> = {
  options: {
    styles: ['CSS text, a stylesheet, or a list of them', (value) => [value].flat().every(isSource)],
    shareStyles: FLAG,
  },
  attach: () => new Styles(adaptedSheets),
};
