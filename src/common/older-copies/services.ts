// Reaches the services of an older copy in the shell, from a sub-app or a frame.
import { refuse } from '../errors.js';
import { sharedStateOf } from '../page-state.js';
import type { Dictionary } from '../types.js';

type OlderCall = (...args: unknown[]) => { close(): void };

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

/** Older copies offer no factories for their services. */
export function serviceOfOlderCopy(view: Window, name: string): unknown {
  const api = (view as object as { createApi: OlderApi }).createApi;
  if (name === 'dialogs') return { ask: (request: OlderDialogRequest) => askOlderCopy(api, request) };
  if (!sharedStateOf(view)[name]) CREATE_SERVICE[name]!(api);
  return sharedStateOf(view)[name];
}

interface OlderDialogRequest {
  readonly kind: string;
  readonly state: Dictionary;
  readonly choices?: unknown[];
}

/** Older copies share no service for dialogs, so their public call stands in for one. */
function askOlderCopy(
  api: OlderApi,
  { kind, state: { message, ...options }, choices }: OlderDialogRequest,
): object {
  const ask =
    api[kind] ?? refuse(`${kind}(): the copy of the library in the page around this app is too old for it`);
  return choices ? ask(message, choices, options) : ask(message, options);
}
