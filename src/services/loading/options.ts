import type { Mask } from '../../../elements/loader/types.js';
import type { Content } from '../../common/content.js';
import {
  check,
  FLAG,
  MILLISECONDS,
  PROPS,
  TARGET,
  type Rules,
  type WithKitBehaviour,
} from '../../common/options.js';
import type { Dictionary } from '../../common/types.js';
import { CONTENT, isContent } from '../content.js';

export interface LoadingOptions {
  /**
   * What is going on.
   * @default 'Loading', in the page's language
   */
  text?: Content;
  /** Covers this element alone, instead of the page. */
  target?: Element | string;
  /**
   * A line along the top of the viewport, which blocks nothing.
   * @default false
   */
  bar?: boolean;
  /** From 0 to 1. Without it, a spinner. */
  progress?: number;
  /**
   * Milliseconds before it shows.
   * @default 0, or 150 in `during`
   */
  delay?: number;
  /**
   * Milliseconds that it stays at least, once it shows.
   * @default 0, or 300 in `during`
   */
  minDuration?: number;
  /** For your own view of the loader. */
  props?: Dictionary;
}

const RULES: Rules<LoadingOptions> = {
  text: CONTENT,
  target: TARGET,
  bar: FLAG,
  progress: ['a number from 0 to 1', (value) => typeof value === 'number' && value >= 0 && value <= 1],
  delay: MILLISECONDS,
  minDuration: MILLISECONDS,
  props: PROPS,
};

export type LoadingState = LoadingOptions & WithKitBehaviour<Mask>;

export const checkLoading = (given: Content | LoadingOptions | undefined): LoadingOptions =>
  check('loading()', isContent(given) ? { text: given } : given, RULES);

/** What a loader covers: an element, the whole page, or only a line at the top. */
export type Place = Element | 'page' | 'bar';
