import { getCurrentInstance, unref, watch } from 'vue2';
import { inSetup } from '../../vue/in-setup.js';
import { vue2Owner } from '../../vue/vue2-owner.js';
import { followHeader, type UseHeader } from '../use-header.js';

export const useHeader: UseHeader = (source) =>
  followHeader({ watch, unref }, vue2Owner(inSetup('useHeader', getCurrentInstance()).proxy), source);
