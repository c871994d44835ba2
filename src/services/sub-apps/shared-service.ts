import { outsideSandbox } from '../../common/older-copies/outside-sandbox.js';
import { serviceOfOlderCopy } from '../../common/older-copies/services.js';
import { existingOnPage, onePerPage, sharedStateOf } from '../../common/page-state.js';
import { elementRegistry, isInSandbox, pageWindow } from '../../common/page.js';
import { servingWindow } from '../../common/serving-window.js';

/** The names under which the page's shared state holds the services. */
export type ServiceName = 'header' | 'toasts' | 'loaders' | 'dialogs';

type Factories = Record<ServiceName, () => object>;

const FACTORIES = 'service factories';

/** The first copy that is installed creates the services, so that none of them keeps a later sub-app's code alive. */
export const offerServices = (factories: Factories): void => void onePerPage(FACTORIES, () => factories);

/** The service of this window. Use it for what another window cannot show. */
export function localService<Service extends object>(name: ServiceName, create: () => Service): Service {
  // This throws where no element can be defined, and does so before the call has changed anything.
  elementRegistry();
  return onePerPage(name, () => (existingOnPage<Factories>(FACTORIES)?.[name]() as Service) ?? create());
}

/** The service that shows this window's calls. In another window, that window's own code has to create it. */
export function sharedService<Service extends object>(name: ServiceName, create: () => Service): Service {
  const serving = servingWindow();
  if (!serving && !isInSandbox()) return localService(name, create);

  const win = serving ?? pageWindow();
  const state = sharedStateOf(win);
  const factories = state[FACTORIES] as Factories | undefined;
  if (factories) return (state[name] ??= factories[name]()) as Service;
  if (!Object.hasOwn(win, 'createApi')) return localService(name, create);
  const older = serviceOfOlderCopy(win, name) as Service;
  return isInSandbox() ? (outsideSandbox(older) as Service) : older;
}
