import type { VNode } from 'vue';
import type { SSRContext } from 'vue/server-renderer';
import { prepareHostClass } from '../vue/vue3-internals.js';
import type { ServerState } from '../wrap/server-state.js';
import { attributeOf, type FoundTag } from './find-tags.js';

export interface Surroundings {
  readonly lang: string;
  /** What the elements around it provide. */
  readonly inherited: object | undefined;
}

/** One element's rendering: what it is given, and what it finds. */
export interface Job {
  readonly found: FoundTag;
  readonly around: Surroundings;
  /** What `useId()` starts with, where that has to be unique in the page. */
  readonly ids: string | undefined;
  /** In the order of their styles. */
  readonly components: object[];
  readonly errors: unknown[];
  /** What `useSSRContext()` gives. */
  readonly ssrContext: SSRContext;
  tree?: VNode;
  rendering?: Pick<ServerState, 'props' | 'values' | 'attrs' | 'slots'>;
}

/** Takes the place of the DOM element. Its members are getters, since an own property would be taken for a prop's value. */
export class FakeElement {
  readonly #job: Job;

  constructor(job: Job, Element: object) {
    this.#job = job;
    this.constructor = Element as typeof FakeElement;
  }

  /** What the renderer draws into. */
  get renderRoot(): Job {
    return this.#job;
  }

  get localName(): string {
    return this.#job.found.tag;
  }

  get attributes(): FoundTag['attrs'] {
    return this.#job.found.attrs;
  }

  get lang(): string {
    return this.#job.around.lang;
  }

  getAttribute(name: string): string | null {
    return attributeOf(this.#job.found, name) ?? null;
  }

  getAttributeNames(): string[] {
    return this.attributes.map(({ name }) => name);
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  hasAttributes(): boolean {
    return this.attributes.length > 0;
  }

  requestUpdate(): void {}
  addEventListener(): void {}
  removeEventListener(): void {}
}
prepareHostClass(FakeElement.prototype);
