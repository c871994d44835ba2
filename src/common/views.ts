// The user's own header, toast and loader. Other releases of the library use these shapes too.
import { onePerPage, sharedStateOf } from './page-state.js';
import { shellWindow } from './serving-window.js';
import type { Dictionary } from './types.js';

export type ViewKind = 'header' | 'toast' | 'loader';

/** The built-in element that a view is drawn in. */
export interface ViewHost {
  /** The events that the view may emit. */
  readonly events: readonly string[];
  emit(event: string): void;
  /** The view has thrown, and the error has been reported. */
  fail(): void;
}

export interface ViewState {
  /** What we give to every view of this kind. */
  readonly values: Dictionary;
  /** The call's own `props`. */
  readonly props?: Dictionary;
  /** Holds content that is not text, for the default slot. */
  readonly content?: HTMLElement;
}

export interface ViewInstance {
  readonly node: HTMLElement;
  /** Call it once before `node` is inserted. */
  update(state: ViewState): void;
}

export type ViewFactory = (host: ViewHost) => ViewInstance;

/** Renders a component of one app's Vue into `container`. */
export type DrawView = (
  container: HTMLElement,
  host: ViewHost,
  state: ViewState,
) => { update(state: ViewState): void; unmount(): void };

const VIEWS = 'views';

/** The views of a kind that apps have given, oldest first. A hidden frame shares its shell's. */
export function viewsOf(kind: ViewKind): ViewFactory[] {
  const shell = shellWindow();
  const views = (shell ? (sharedStateOf(shell)[VIEWS] ??= {}) : onePerPage(VIEWS, () => ({}))) as Dictionary<
    ViewFactory[]
  >;
  return (views[kind] ??= []);
}

export const VIEW_KINDS: readonly ViewKind[] = ['header', 'toast', 'loader'];
