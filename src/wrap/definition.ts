import { DEFAULT_OPTIONS } from '../common/build-keys.js';
import { describe, refuse, warnOnce } from '../common/errors.js';
import type { Rule } from '../common/options.js';
import type { Dictionary } from '../common/types.js';
import {
  entriesOf,
  isComponent,
  isLazyComponent,
  optionsChain,
  type Declarations,
} from '../vue/component.js';
import { asyncLoaderOf } from '../vue/vue3-internals.js';
import type { Definition, Feature, Model, Platform, Prop } from './feature.js';

export class ElementDefinition implements Definition {
  options: Dictionary = {};
  component: object | undefined;
  declare prototype: object;
  readonly props = new Map<string, Prop>();
  readonly properties = new Map<string, Prop>();
  readonly attributes = new Map<string, Prop | undefined>();
  readonly events = new Map<string, EventInit | undefined>();
  model: Model | undefined;
  isLight = false;
  /** The component has been replaced, so it may have attributes that were not observed when the tag was registered. */
  hasBeenReread = false;

  constructor(
    readonly label: string,
    readonly source: object,
    private readonly given: object,
    readonly platform: Platform,
    readonly features: readonly Feature[],
  ) {
    this.#take(isLazyComponent(source) ? undefined : (source ?? null));
  }

  get isLoaded(): boolean {
    return !!this.component && !asyncLoaderOf(this.component);
  }

  read(component: unknown): void {
    this.#take(component ?? null);
    this.hasBeenReread = true;
    this.define();
  }

  /** Lets each feature fill in its part of the definition. Call it after `prototype` is set. */
  define(): void {
    for (const map of [this.props, this.properties, this.attributes, this.events]) map.clear();
    for (const feature of this.features) feature.define?.(this);
    for (const feature of this.features) feature.finish?.(this);
  }

  #take(component: unknown): void {
    if (component !== undefined && !isComponent(component))
      refuse(`${this.label} needs a Vue component; got ${describe(component)}`);
    if (Object(component).__vapor)
      refuse(`${this.label}: a Vapor component cannot be an element; remove "vapor" from its <script>`);
    const own = optionsChain(component ?? {}).map(({ element }) => element);
    this.options = this.#check(
      [Reflect.get(this.given, Symbol.for(DEFAULT_OPTIONS)), ...own, this.given].reduce(mergeOptions, {}),
    );
    this.component = component;
  }

  #check(options: Dictionary): Dictionary {
    const rules = new Map<string, Rule>(
      this.features.flatMap((feature) => Object.entries(feature.options ?? {})),
    );
    for (const [name, value] of Object.entries(options)) {
      const [accepts, test] =
        rules.get(name) ??
        refuse(`${this.label}: "${name}" is not an option; use ${[...rules.keys()].join(', ')}`);
      // This only warns, because an element with one wrong option is more useful than no element.
      if (value != null && !test(value))
        warnOnce(`${this.label}: "${name}" must be ${accepts}; got ${describe(value)}`);
    }
    return options;
  }
}

/** Later options win, key by key, and so do the details of each prop and event. */
function mergeOptions(earlier: Dictionary, later: object | undefined): Dictionary {
  const merged = { ...earlier };
  for (const [name, value] of Object.entries(later ?? {})) {
    const isDeclarations = (name === 'props' || name === 'events') && merged[name] && value;
    if (isDeclarations) merged[name] = mergeDeclarations(merged[name] as Declarations<object>, value);
    else if (value !== undefined) merged[name] = value;
  }
  return merged;
}

function mergeDeclarations(...lists: Declarations<object>[]): Dictionary<object> {
  const merged: Dictionary<object> = {};
  for (const [name, details] of lists.flatMap(entriesOf)) merged[name] = { ...merged[name], ...details };
  return merged;
}
