import * as vue from 'vue2';
import { Owner } from '../../common/owner.js';
import { vue2Caller } from '../../vue/vue2-composition.js';
import { vue2Owner } from '../../vue/vue2-owner.js';
import { membersFor, type UseBridge } from '../members.js';
import { followHeader, type UseHeader } from '../use-header.js';
import { drawVue } from './services.js';

const currentOwner = (call: string): Owner => vue2Owner(vue2Caller(call, vue));

/** @example useHeader(() => ({ title: order.value.name })); */
export const useHeader: UseHeader = (source) =>
  followHeader(vue, { drawVue, owner: currentOwner('useHeader') }, source);

/** @example const { toast, loading, confirm } = useBridge(); */
export const useBridge: UseBridge = () => membersFor(drawVue, currentOwner('useBridge')).$bridge;
