import * as vue from 'vue2';
import { vue2Caller } from '../../vue/vue2-composition.js';
import { vue2Owner } from '../../vue/vue2-owner.js';
import { followHeader, type UseHeader } from '../use-header.js';
import { drawVue } from './services.js';

export const useHeader: UseHeader = (source) =>
  followHeader(vue, { drawVue, owner: vue2Owner(vue2Caller('useHeader', vue)) }, source);
