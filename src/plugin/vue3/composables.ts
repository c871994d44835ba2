import { getCurrentInstance, onActivated, onBeforeUnmount, onDeactivated, unref, watch } from 'vue';
import { Owner } from '../../common/owner.js';
import { inSetup } from '../../vue/in-setup.js';
import { vue3Owner } from '../../vue/vue3-owner.js';
import { membersFor, type UseBridge } from '../members.js';
import { followHeader, type UseHeader } from '../use-header.js';
import { drawVue } from './services.js';

const currentOwner = (call: string): Owner =>
  vue3Owner({ onActivated, onBeforeUnmount, onDeactivated }, inSetup(call, getCurrentInstance()));

/** @example useHeader(() => ({ title: order.value.name })); */
export const useHeader: UseHeader = (source) =>
  followHeader({ watch, unref }, { drawVue, owner: currentOwner('useHeader') }, source);

/** @example const { toast, loading, confirm } = useBridge(); */
export const useBridge: UseBridge = () => membersFor(drawVue, currentOwner('useBridge')).$bridge;
