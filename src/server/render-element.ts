// Renders one element with the browser's own host, renderer and features, around a stand-in for the DOM element.
import * as vue from 'vue';
import { renderToString } from 'vue/server-renderer';
import { derive } from '../common/derive.js';
import { memo } from '../common/memo.js';
import { asApp, onEachComponent, prefixIds, providesOf } from '../vue/vue3-internals.js';
import type { ElementDefinition } from '../wrap/definition.js';
import type { Controller, Feature, Host, UpdatingElement } from '../wrap/feature.js';
import { app } from '../wrap/features/app.js';
import { attrs } from '../wrap/features/attrs.js';
import { loadComponent } from '../wrap/features/lazy.js';
import { props } from '../wrap/features/props/index.js';
import { hasIdsInPage } from '../wrap/features/unique-ids.js';
import { ElementHost } from '../wrap/host.js';
import type { ServerState } from '../wrap/server-state.js';
import { outlet } from '../wrap/vue3/outlet.js';
import { Vue3Renderer } from '../wrap/vue3/renderer.js';
import type { Found } from './find-tags.js';
import { StandIn, type Job, type Surroundings } from './stand-in.js';

export interface Rendered {
  readonly markup: string;
  readonly state: ServerState;
  /** Each before its parent. */
  readonly components: object[];
  readonly provides: object;
}

type ServerHost = Host<{ shareStyles?: boolean }, Vue3Renderer>;

const jobOf = ({ element }: Pick<Host, 'element'>): Job => (element as unknown as StandIn).renderRoot;

const idsOf = (host: ServerHost): string | undefined =>
  hasIdsInPage(host.definition) ? jobOf(host).around.ids : undefined;

const inheriting: Controller = {
  willMount: (host, mount) => void (mount.inherited = jobOf(host).around.inherited),
};

const recording: Controller<{ shareStyles?: boolean }, Vue3Renderer> = {
  willMount(host, mount) {
    const { components, errors } = jobOf(host);
    const shared = mount.context as vue.AppContext;
    const context = (mount.context = derive(shared, {
      config: derive(shared.config, { errorHandler: (error) => void errors.push(error) }),
      // Its own, since the renderer adds the request's context to them.
      provides: Object.create(shared.provides),
    }));
    onEachComponent(context, (component) => components.add(component));
  },

  willRender(host, view) {
    const { isLight, platform } = host.definition;
    const job = jobOf(host);
    const slots = job.found.slots.filter((name) => !platform.isReservedSlot(name));
    const draw = isLight ? (): object => outlet(vue, undefined) : undefined;
    view.slots = slots.length ? new Map(slots.map((name) => [name, draw])) : undefined;
    job.state = {
      props: { ...view.props },
      attrs: view.attrs,
      slots: view.slots && slots,
      ids: idsOf(host),
    };
  },

  componentCreated(host) {
    const ids = idsOf(host);
    if (ids) prefixIds(host.renderer.mounted!, ids);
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
): Promise<Rendered> {
  if (!definition.isLoaded) await loadComponent(definition);
  const job: Job = { found, around, components: new Set(), errors: [] };
  const host = new ElementHost(
    new StandIn(job, definition.prototype.constructor) as unknown as UpdatingElement,
    memo(serverDefinitions, definition, forServer),
  );
  for (const { name, value } of found.attributes) host.tell('attributeChanged', name, value);
  host.render();

  const markup = await renderToString(asApp(job.tree!, host.mount!.context as vue.AppContext));
  if (job.errors.length) throw job.errors[0];
  return {
    markup,
    state: job.state!,
    components: [...job.components].reverse(),
    provides: providesOf((host.renderer as Vue3Renderer).mounted!),
  };
}
