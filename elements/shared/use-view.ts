import { onScopeDispose, useHost } from 'vue';
import type { Dictionary } from '../../src/common/types.js';
import { listen } from '../../src/dom/listen.js';
import { VIEW_EVENT } from './service-events.js';

/** Runs the handler of each event that the user's view emits. */
export function useViewEvents(handlers: Dictionary<() => void>): void {
  onScopeDispose(listen<CustomEvent<string>>(useHost()!, VIEW_EVENT, ({ detail }) => handlers[detail]?.()));
}
