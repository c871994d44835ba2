import { describe, refuse } from '../common/errors.js';
import { declared, entriesOf, isComponent, optionsOf } from '../vue/component.js';
import { describeProps, type Prop } from './props.js';
import type { ElementOptions } from './types.js';

/** The prop that `element.value` stands for, and the event by which the component changes it. */
export interface Model {
  readonly prop: string;
  readonly event: string;
}

/** A functional component is told from a loader by its declarations. */
const isLoader = (source: object): source is () => Promise<unknown> =>
  typeof source === 'function' && optionsOf(source) === source && !('props' in source || 'emits' in source);

/** All that the elements of one class share: the component, and what it and the options declare. */
export class Definition<Options extends ElementOptions = ElementOptions> {
  /** Undefined until a loader has delivered it. */
  component: object | undefined;
  props!: Map<string, Prop>;
  /** The props again, by attribute. */
  attributes!: Map<string, Prop>;
  /** The names of the element's properties that stand for a prop. */
  properties!: string[];
  events!: Map<string, EventInit | undefined>;
  model: Model | undefined;
  /** Set by the element class, which gains members when a loader delivers. */
  onLoad: (() => void) | undefined;
  #loading: Promise<void> | undefined;

  constructor(
    /** The call or the tag, for messages. */
    readonly label: string,
    readonly source: object,
    readonly options: Options,
    /** What one Vue version adds to the declarations. */
    private readonly complete: (definition: Definition) => Model | undefined,
  ) {
    if (!isComponent(source)) {
      refuse(`${label} needs a Vue component, or a function that loads one; got ${describe(source)}`);
    }
    this.#read(isLoader(source) ? undefined : source);
  }

  /** Elements share one attempt. After a failure, the next call tries again. */
  load(): Promise<void> {
    return (this.#loading ??= this.#fetch().finally(() => (this.#loading = undefined)));
  }

  async #fetch(): Promise<void> {
    const loaded = await (this.source as () => Promise<{ default?: unknown } | undefined>)();
    const component = loaded?.default ?? loaded;
    if (!isComponent(component))
      throw new TypeError(`the loader gave ${describe(component)}, not a component`);
    this.#read(component);
    this.onLoad?.();
  }

  #read(component: object | undefined): void {
    this.component = component;
    this.props = describeProps(declared(component ?? {}, 'props'), this.options.props);
    this.events = new Map(declared(component ?? {}, 'emits').map(([name]) => [name, undefined]));
    for (const [name, init] of entriesOf(this.options.events)) this.events.set(name, init);
    this.model = this.complete(this);

    this.properties = [...this.props.keys(), ...(this.model ? ['value'] : [])];
    this.attributes = new Map();
    const modelProp = this.model && this.props.get(this.model.prop);
    if (modelProp) this.attributes.set('value', modelProp);
    for (const prop of this.props.values()) if (prop.attribute) this.attributes.set(prop.attribute, prop);
  }

  /** The prop behind a property of the element. */
  propFor(property: string): Prop | undefined {
    return (
      this.props.get(property) ??
      (property === 'value' ? this.model && this.props.get(this.model.prop) : undefined)
    );
  }

  
}
