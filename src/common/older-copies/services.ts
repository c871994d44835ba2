// Reaches the services of an older copy in the shell, from a sub-app or a frame.
import { refuse } from '../errors.js';
import { endsDialogs, Owner } from '../owner.js';
import { sharedStateOf } from '../page-state.js';
import type { Dictionary } from '../types.js';

type OlderCall = (...args: unknown[]) => { close(): void; closed: Promise<unknown> };

/** The part of `window.createApi` that we call in another window. */
interface OlderApi extends Dictionary<OlderCall> {
  readonly toast: OlderCall & { dismiss(id: unknown): void };
}

/** Calls that show nothing. Each makes an older copy create one of its services. */
const CREATE_SERVICE: Dictionary<(api: OlderApi) => void> = {
  header: (api) => api.setHeader!(null).close(),
  toasts: (api) => api.toast.dismiss(Symbol()),
  loaders: (api) => api.loading!({ delay: Infinity }).close(),
};

/** Returns a service of an older copy. Such a copy creates a service only when one of its public calls needs it. */
export function serviceOfOlderCopy(win: Window, name: string): unknown {
  const api = (win as object as { createApi: OlderApi }).createApi;
  if (name === 'dialogs')
    return { ask: (request: OlderDialogRequest, owner?: Owner) => askOlderCopy(api, request, owner) };
  if (!sharedStateOf(win)[name]) CREATE_SERVICE[name]!(api);
  return sharedStateOf(win)[name];
}

interface OlderDialogRequest {
  readonly kind: string;
  readonly state: Dictionary;
  readonly choices?: unknown[];
}

/** Older copies have no shared dialog service, so we use their public `alert`, `confirm`, `prompt` or `choose`. */
function askOlderCopy(
  api: OlderApi,
  { kind, state: { message, ...options }, choices }: OlderDialogRequest,
  owner: Owner | undefined,
): object {
  const ask =
    api[kind] ?? refuse(`${kind}(): the copy of the library in the page around this app is too old for it`);
  const handle = choices ? ask(message, choices, options) : ask(message, options);
  void handle.closed.then(owner?.watch(() => endsDialogs(owner) && handle.close()));
  return handle;
}
