// Renders one element with the browser's own host, renderer and features, around a stand-in for the DOM element.
import * as vue from 'vue';
import { renderToString, type SSRContext } from 'vue/server-renderer';
import { derive } from '../common/derive.js';
import { memo } from '../common/memo.js';
import type { Dictionary } from '../common/types.js';
import { asApp, hostElementOf, prefixIds, providesOf, withMixin } from '../vue/vue3-internals.js';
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
import type { Found } from './find-tags.js';
import { withLeadingBreaksKept } from './markup.js';
import { StandIn, type Job, type Surroundings } from './stand-in.js';

export interface Rendered {
  readonly markup: string;
  readonly state: ServerState;
  /** Each before its parent. */
  readonly components: object[];
  readonly provides: object;
}

const jobOf = (element: object): Job => (element as StandIn).renderRoot;

const inheriting: Controller = {
  willMount: ({ element }, mount) => void (mount.inherited = jobOf(element).around.inherited),
};

/** A server has no other hook that sees each component and its parent. */
const notingComponents = {
  beforeCreate(this: vue.ComponentPublicInstance): void {
    const { type, parent } = this.$;
    const element = hostElementOf(this.$);
    if (element) placeBeforeParent(jobOf(element).components, type, parent?.type);
  },
};

const recording: Controller<object, Vue3Renderer> = {
  willMount({ element }, mount) {
    const shared = mount.context as vue.AppContext;
    mount.context = derive(shared, {
      ...withMixin(shared, notingComponents),
      config: derive(shared.config, { errorHandler: (error) => void jobOf(element).errors.push(error) }),
      // Its own, since the renderer adds the request's context to them.
      provides: Object.create(shared.provides),
    });
  },

  willRender({ element, definition: { attributes, isLight, platform } }, view) {
    const job = jobOf(element);
    const slots = job.found.slots.filter((name) => !platform.isReservedSlot(name));
    const draw = isLight ? (): object => outlet(vue, undefined) : undefined;
    view.slots = slots.length ? new Map(slots.map((name) => [name, draw])) : undefined;
    const props: Dictionary<string> = {};
    for (const { name, value } of job.found.attrs) {
      const prop = attributes.get(name);
      if (prop && prop.name in view.props) props[prop.name] = value;
    }
    Object.assign(view.props, job.found.values);
    job.view = { props, values: job.found.values, attrs: view.attrs, slots: view.slots && slots };
  },

  componentCreated({ element, renderer }) {
    const { ids } = jobOf(element);
    if (ids) prefixIds(renderer.mounted!, ids);
  },
};

const FEATURES = [{ attach: () => inheriting }, app, props, attrs, { attach: () => recording }] as Feature[];

/** Its `render` only notes the tree. */
const runtime = {
  ...vue,
  render: (tree: vue.VNode | null, root: object) => void ((root as Job).tree = tree!),
};

const serverDefinitions = new WeakMap<ElementDefinition, ElementDefinition>();

const forServer = (definition: ElementDefinition): ElementDefinition =>
  derive(definition, {
    hasBeenReread: false,
    features: FEATURES,
    platform: derive(definition.platform, { createRenderer: (host) => new Vue3Renderer(host, runtime) }),
  });

/** Rejects with the component's first error. */
export async function renderElement(
  definition: ElementDefinition,
  found: Found,
  around: Surroundings,
  adapt: (definition: ElementDefinition) => ElementDefinition,
): Promise<Rendered> {
  if (!definition.isLoaded) await loadComponent(definition);
  // At random, since fragments from many calls and processes may meet in one page.
  const ids = hasIdsInPage(definition) ? `s${Math.random().toString(36).slice(2, 10)}-` : undefined;
  const job: Job = { found, around, ids, components: [definition.component!], errors: [] };
  const host = new ElementHost(
    new StandIn(job, definition.prototype.constructor) as unknown as UpdatingElement,
    adapt(memo(serverDefinitions, definition, forServer)),
  );
  for (const { name, value } of found.attrs) host.tell('attributeChanged', name, value);
  host.render();

  const context: SSRContext = {};
  const markup = await renderToString(asApp(job.tree!, host.mount!.context as vue.AppContext), context);
  if (job.errors.length) throw job.errors[0];
  return {
    markup: withLeadingBreaksKept(markup),
    state: {
      ...job.view!,
      ids: ids && markup.includes(ids) ? ids : undefined,
      teleports: context.teleports && true,
    },
    components: job.components,
    provides: providesOf((host.renderer as Vue3Renderer).mounted!),
  };
}
