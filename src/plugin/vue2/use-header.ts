import * as vue from 'vue2';
import { vue2Caller } from '../../vue/vue2-composition.js';
import { vue2Owner } from '../../vue/vue2-owner.js';
import { followHeader, type UseHeader } from '../use-header.js';

export const useHeader: UseHeader = (source) =>
  followHeader(vue, vue2Owner(vue2Caller('useHeader', vue)), source);
