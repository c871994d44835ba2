// Renders elements with the same host, renderer and features as in the browser, but on a fake DOM element.
import * as vue from 'vue';
import { derive } from '../common/derive.js';
import { memo } from '../common/memo.js';
import type { Dictionary } from '../common/types.js';
import { hostElementOf, prefixIds, providesOf, withMixin } from '../vue/vue3-internals.js';
import type { ElementDefinition } from '../wrap/definition.js';
import type { Controller, Feature, UpdatingElement } from '../wrap/feature.js';
import { app } from '../wrap/features/app.js';
import { attrs } from '../wrap/features/attrs.js';
import { loadComponent } from '../wrap/features/lazy.js';
import { props } from '../wrap/features/props/index.js';
import { placeBeforeParent } from '../wrap/features/styles/order.js';
import { hasIdsInPage } from '../wrap/features/unique-ids.js';
import { ElementHost } from '../wrap/host.js';
import type { ServerState } from '../wrap/server-state.js';
import { outlet } from '../wrap/vue3/outlet.js';
import { Vue3Renderer } from '../wrap/vue3/renderer.js';
import { cssOf } from './css.js';
import { FakeElement, type Job, type Surroundings } from './fake-element.js';
import type { FoundTag } from './find-tags.js';
import { withLeadingBreaksKept } from './markup.js';
import { renderVNode } from './render-vnode.js';

export interface Rendered {
  readonly markup: string;
  readonly state: ServerState;
  readonly css: string;
  readonly provides: object;
}

const jobOf = (element: object): Job => (element as FakeElement).renderRoot;

const inheriting: Controller = {
  willMount: ({ element }, mount) => void (mount.inherited = jobOf(element).around.inherited),
};

/**
 * A mixin that records each component and its parent, for the order of their styles. Vue has no other hook for this on
 * a server.
 */
const notingComponents = {
  beforeCreate(this: vue.ComponentPublicInstance): void {
    const { type, parent } = this.$;
    const element = hostElementOf(this.$);
    if (element) placeBeforeParent(jobOf(element).components, type, parent?.type);
  },
};

/** By the context that the elements of a tag share. */
const notingContexts = new WeakMap<vue.AppContext, vue.AppContext>();

const recording: Controller<object, Vue3Renderer> = {
  willMount({ element }, mount) {
    const shared = memo(notingContexts, mount.context as vue.AppContext, (context) =>
      derive(context, withMixin(context, notingComponents)),
    );
    const errorHandler = (error: unknown): void => void jobOf(element).errors.push(error);
    mount.context = derive(shared, { config: derive(shared.config, { errorHandler }) });
  },
  willRender({ element, definition: { attributes, isLight, platform } }, rendering) {
    const job = jobOf(element);
    const slots = job.found.slots.filter((name) => !platform.isReservedSlot(name));
    const draw = isLight ? (): object => outlet(vue, undefined) : undefined;
    rendering.slots = slots.length ? new Map(slots.map((name) => [name, draw])) : undefined;
    const props: Dictionary<string> = {};
    for (const { name, value } of job.found.attrs) {
      const prop = attributes.get(name);
      if (prop && prop.name in rendering.props) props[prop.name] = value;
    }
    Object.assign(rendering.props, job.found.values);
    job.rendering = {
      props,
      values: job.found.values,
      attrs: rendering.attrs,
      slots: rendering.slots && slots,
    };
  },

  componentCreated({ element, renderer, mount }) {
    const { ids, ssrContext } = jobOf(element);
    if (ids) prefixIds(renderer.mounted!, ids);
    // Only now, because Vue has just made the context's `provides` a prototype, which is slow for a new object.
    const context = mount!.context as vue.AppContext;
    context.provides = Object.create(context.provides);
    context.provides[vue.ssrContextKey] = providesOf(renderer.mounted!)[vue.ssrContextKey] = ssrContext;
  },
};

const FEATURES = [{ attach: () => inheriting }, app, props, attrs, { attach: () => recording }] as Feature[];

/** Vue, with a `render` that only saves the vnode. `renderVNode` renders it afterwards. */
const runtime = {
  ...vue,
  render: (tree: vue.VNode | null, root: object) => void ((root as Job).tree = tree!),
};

/** Renders the elements of one tag, for one request. */
export class TagRenderer {
  /** The tag's definition, with the server's features and the request's options. */
  #onServer: ElementDefinition | undefined;
  /** The elements of a tag mostly render the same components, and so have the same CSS. */
  #last: { readonly components: object[]; readonly css: string } | undefined;

  /** `requestOptions` replace those of the definition. */
  constructor(
    readonly definition: ElementDefinition,
    private readonly requestOptions: Dictionary | undefined,
  ) {}

  /** Gives a promise only if the component has to wait. It fails with the component's first error. */
  render(found: FoundTag, around: Surroundings): Rendered | Promise<Rendered> {
    const { definition } = this;
    return definition.isLoaded
      ? this.#renderLoaded(found, around)
      : loadComponent(definition).then(() => this.#renderLoaded(found, around));
  }

  #renderLoaded(found: FoundTag, around: Surroundings): Rendered | Promise<Rendered> {
    const { definition } = this;
    // The prefix is random, because fragments from many calls and processes may meet in one page.
    const ids = hasIdsInPage(definition) ? `s${Math.random().toString(36).slice(2, 10)}-` : undefined;
    const job: Job = { found, around, ids, components: [definition.component!], errors: [], ssrContext: {} };
    const element = new FakeElement(job, definition.prototype.constructor) as unknown as UpdatingElement;
    const host = new ElementHost(element, (this.#onServer ??= this.#defineOnServer()));
    for (const { name, value } of found.attrs) host.notify('attributeChanged', name, value);
    host.render();

    const markup = renderVNode(job.tree!, job.ssrContext);
    return typeof markup === 'string'
      ? this.#resultOf(host, markup)
      : markup.then((text) => this.#resultOf(host, text));
  }

  #defineOnServer(): ElementDefinition {
    const { definition } = this;
    return derive(definition, {
      hasBeenReread: false,
      features: FEATURES,
      options: { ...definition.options, ...this.requestOptions },
      platform: derive(definition.platform, { createRenderer: (host) => new Vue3Renderer(host, runtime) }),
    });
  }

  #resultOf({ element, renderer }: ElementHost, markup: string): Rendered {
    const { found, errors, rendering, ids, ssrContext, components } = jobOf(element);
    if (errors.length) throw errors[0];
    const { props, values, attrs, slots } = rendering!;
    return {
      markup: withLeadingBreaksKept(markup),
      state: {
        props,
        values,
        attrs,
        slots,
        ids: ids && markup.includes(ids) ? ids : undefined,
        teleports: ssrContext.teleports && true,
      },
      css: this.#cssOf(found.tag, components),
      provides: providesOf((renderer as Vue3Renderer).mounted!),
    };
  }

  #cssOf(tag: string, components: object[]): string {
    const last = this.#last?.components;
    if (last?.length !== components.length || last.some((each, index) => each !== components[index]))
      this.#last = { components, css: cssOf(this.definition, tag, components) };
    return this.#last!.css;
  }
}
