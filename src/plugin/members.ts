import { memo } from '../common/memo.js';
import { warnOnce } from '../common/errors.js';
import type { Owner } from '../common/owner.js';
import { alertFor, chooseFor, confirmFor, promptFor, type Dialogs } from '../services/dialogs/index.js';
import { headerFor, type SetHeader } from '../services/header/index.js';
import { loadingFor, type Loading } from '../services/loading/index.js';
import { toastFor, type Toast } from '../services/toast/index.js';
import type { Caller, DrawVue } from '../services/vue-content.js';

export interface Services extends Dialogs {
  setHeader: SetHeader;
  toast: Toast;
  loading: Loading;
}

/**
 * In `setup()`: every service, with this component as the owner of the calls.
 * @example const { toast, loading, confirm } = useBridge();
 */
export type UseBridge = () => Services;

/** What the plugin adds to `this`. */
export type Members = { [Name in Exclude<keyof Services, 'choose'> as `$${Name}`]: Services[Name] } & {
  /** Has every service, also where another plugin holds its `$name`. */
  $bridge: Services;
};

const MEMBER_NAMES = [
  '$setHeader',
  '$toast',
  '$loading',
  '$alert',
  '$confirm',
  '$prompt',
  '$bridge',
] as const;

const members = new WeakMap<Owner | DrawVue, Members>();

export const servicesFor = (caller: Caller): Services => ({
  setHeader: headerFor(caller),
  toast: toastFor(caller),
  loading: loadingFor(caller),
  alert: alertFor(caller),
  confirm: confirmFor(caller),
  prompt: promptFor(caller),
  choose: chooseFor(caller),
});

export const membersFor = (drawVue: DrawVue, owner?: Owner): Members =>
  memo(members, owner ?? drawVue, () => {
    const services = servicesFor({ drawVue, owner });
    const named = Object.entries(services).map(([name, service]) => [`$${name}`, service]);
    return { ...Object.fromEntries(named), $bridge: services };
  });

/** An accessor whose setter lets a later plugin, or the component itself, take the name. */
export function memberDescriptor(name: keyof Members, read: (self: object) => unknown): PropertyDescriptor {
  return {
    configurable: true,
    get(this: object) {
      return read(this);
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, configurable: true, writable: true, enumerable: true });
    },
  };
}

/** Whether we may add `name`. If another plugin has it, says what to use instead. */
export function mayUseName(name: string, isTaken: unknown, instead: string): boolean {
  if (isTaken) warnOnce(`${name} belongs to another plugin, and is left alone; use ${instead}`);
  return !isTaken;
}

export const unusedMemberNames = (holder: object): (keyof Members)[] =>
  MEMBER_NAMES.filter((name) => mayUseName(name, name in holder, `this.$bridge.${name.slice(1)}`));
