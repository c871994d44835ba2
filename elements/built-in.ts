import { createVNode, getCurrentInstance, getCurrentScope, nextTick, render, toRaw } from 'vue';
import { warnOnce } from '../src/common/errors.js';
import { onePerPage, sharedStateOf } from '../src/common/page-state.js';
import { elementRegistry, isInHiddenFrame, isServer } from '../src/common/page.js';
import { shellWindow } from '../src/common/serving-window.js';
import { settings } from '../src/common/settings.js';
import { builtInRegistry } from '../src/dom/lifecycle/connection.js';
import { supportInHiddenFrame } from '../src/dom/page/hidden-frame-tags.js';
import { keepAboveViewTransitions } from '../src/dom/styles/view-transitions.js';
import { assemble } from '../src/wrap/assemble.js';
import type { Controller, Feature } from '../src/wrap/feature.js';
import { events } from '../src/wrap/features/events.js';
import { props } from '../src/wrap/features/props/index.js';
import { plainStyles } from '../src/wrap/features/styles/plain.js';
import { serverStyleIn } from '../src/wrap/server-state.js';
import { vue3Platform } from '../src/wrap/vue3/platform.js';
import { Vue3Renderer } from '../src/wrap/vue3/renderer.js';
import type { CoreRuntime } from '../src/wrap/vue3/runtime.js';

/** `Props` and `Events` are for the types of the tag. */
export interface BuiltIn<Name extends string = string, Props = unknown, Events = unknown> {
  /** The tag without its prefix. */
  readonly name: Name;
  readonly component: object;
  /** The features that it needs in addition to props, events and styles. */
  features(): Feature<never>[];
  /** The selectors of what it shows over the page. */
  overlays?(tag: string): string;
  readonly types?: { props: Props; events: Events };
}

/** @internal */
interface Hydrating {
  readonly feature: Feature<object, Vue3Renderer<CoreRuntime>>;
  readonly hydrate: CoreRuntime['hydrate'];
}

let hydrating: Hydrating | undefined;

/**
 * Turns on hydration for the built-in tags. An app that only makes calls never imports this, and so bundles no
 * hydration code.
 * @internal
 */
export const hydrateBuiltInsWith = (given: Hydrating): void => void (hydrating = given);

const startAfresh: Controller = {
  willMount({ element: { renderRoot } }) {
    if (serverStyleIn(renderRoot)) renderRoot.replaceChildren();
  },
};

const fromServer: Hydrating['feature'] = {
  attach: (host) =>
    hydrating ? hydrating.feature.attach!(host) : host.element.shadowRoot ? startAfresh : undefined,
};

/** Registers a built-in element under the current prefix, and under any later one. Returns its tag. */
export function defineBuiltIn(builtIn: BuiltIn): string {
  const shell = shellWindow();
  const { prefix } = shell ? (sharedStateOf(shell).settings as { prefix: string }) : settings();
  const tag = `${prefix}-${builtIn.name}`;
  if (shell || isServer() || builtInRegistry().tags.has(tag)) return tag;

  onePerPage(`redefine ${builtIn.name}`, () => settings().listeners.add(() => defineBuiltIn(builtIn)));
  if (elementRegistry().get(tag)) {
    warnOnce(`<${tag}> is another library's element; choose other tags with configure({ prefix })`);
    return tag;
  }
  builtInRegistry().tags.add(tag);
  elementRegistry().define(tag, assembleBuiltIn(builtIn, tag));
  if (builtIn.overlays) keepAboveViewTransitions(builtIn.overlays(tag));
  if (isInHiddenFrame()) supportInHiddenFrame(tag);
  return tag;
}

/** The class that is registered for a built-in element, which may be an older copy's. */
export const registeredClassOf = ({ name }: BuiltIn): CustomElementConstructor | undefined =>
  elementRegistry().get(`${settings().prefix}-${name}`);

export function assembleBuiltIn({ component, features }: BuiltIn, tag: string): CustomElementConstructor {
  const platform = vue3Platform({
    createVNode,
    getCurrentInstance,
    getCurrentScope,
    hydrate: (...args) => hydrating!.hydrate(...args),
    nextTick,
    render,
    toRaw,
  });
  return assemble(`<${tag}>`, component, {}, platform, [
    props,
    events,
    plainStyles,
    ...features(),
    fromServer,
  ]);
}
