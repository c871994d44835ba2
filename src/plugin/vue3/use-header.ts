import { getCurrentInstance, onActivated, onBeforeUnmount, onDeactivated, unref, watch } from 'vue';
import { inSetup } from '../../vue/in-setup.js';
import { vue3Owner } from '../../vue/vue3-owner.js';
import { followHeader, type UseHeader } from '../use-header.js';
import { drawVue } from './services.js';

export const useHeader: UseHeader = (source) => {
  const owner = vue3Owner(
    { onActivated, onBeforeUnmount, onDeactivated },
    inSetup('useHeader', getCurrentInstance()),
  );
  followHeader({ watch, unref }, { drawVue, owner }, source);
};
