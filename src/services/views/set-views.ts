import { runAll } from '../../common/callbacks.js';
import { isCustomTag } from '../../common/names.js';
import { check, isOptions, type Rule } from '../../common/options.js';
import { isInHiddenFrame } from '../../common/page.js';
import { apiOf, shellWindow } from '../../common/serving-window.js';
import { settings } from '../../common/settings.js';
import type { Cleanup, Dictionary } from '../../common/types.js';
import {
  VIEW_KINDS,
  viewsOf,
  type DrawView,
  type ViewFactory,
  type ViewKind,
  type ViewState,
} from '../../common/views.js';
import { listen } from '../../dom/listen.js';
import { createElement } from '../../dom/page/create-element.js';
import { whenWindowCloses } from '../../dom/page/frame.js';
import { appendTo } from '../../dom/page/insert.js';
import { createVueHolder } from '../vue-content.js';

/** A component, or the tag of a custom element. Null brings our look back. */
export type Views = { [Kind in ViewKind]?: object | string | null };

/** Gets ready to draw `component`. It throws if there is no Vue. */
export type PrepareView = (component: object) => DrawView;

const VIEW: Rule = [
  "a component, or a custom element's tag",
  (value) => isCustomTag(value) || typeof value === 'function' || isOptions(value),
];

export const checkViews = (views: Views | undefined): void =>
  void check('configure({ views })', views, { header: VIEW, toast: VIEW, loader: VIEW });

/** Makes the page use `views`. The clean-up brings back the views that it used before. */
export function setViews(views: Views, prepare: PrepareView): Cleanup {
  const given = VIEW_KINDS.filter((kind) => views[kind] !== undefined).map((kind) => {
    const view = views[kind];
    return {
      list: viewsOf(kind),
      factory: view && (typeof view === 'string' ? tagView(view) : componentView(prepare(view))),
    };
  });
  for (const { list, factory } of given) {
    if (factory) list.push(factory);
    else list.length = 0;
  }
  notifyPage();

  function remove(): void {
    stopWaiting?.();
    for (const { list, factory } of given)
      if (factory && list.includes(factory)) list.splice(list.indexOf(factory), 1);
    notifyPage();
  }
  const stopWaiting = isInHiddenFrame() ? whenWindowCloses(remove) : undefined;
  return remove;
}

function notifyPage(): void {
  runAll(settings().listeners);
  apiOf(shellWindow())?.configure({});
}

const componentView =
  (draw: DrawView): ViewFactory =>
  (host) => {
    let state: ViewState;
    let drawn: ReturnType<DrawView> | undefined;
    return {
      node: createVueHolder((container) => {
        const { unmount } = (drawn = draw(container, host, state));
        return () => ((drawn = undefined), unmount());
      }),
      update(next) {
        state = next;
        drawn?.update(next);
      },
    };
  };

const tagView =
  (tag: string): ViewFactory =>
  ({ events, emit }) => {
    const node = createElement(tag);
    let last: Dictionary = {};
    let lastContent: HTMLElement | undefined;
    for (const type of events) {
      listen(node, type, (event) => {
        if (event.target !== node) return;
        // Our element fires an event of the same name in answer.
        event.stopPropagation();
        emit(type);
      });
    }
    return {
      node,
      update({ values, props, content }) {
        const next = { ...values, ...props };
        for (const name of Object.keys({ ...last, ...next })) {
          // The DOM's own `title` would turn undefined into text.
          if (next[name] !== last[name])
            Reflect.set(node, name, next[name] ?? (name === 'title' ? '' : undefined));
        }
        if (content !== lastContent) {
          lastContent?.remove();
          if (content) appendTo(node, content);
        }
        [last, lastContent] = [next, content];
      },
    };
  };
