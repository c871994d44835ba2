import { refuse } from '../common/errors.js';
import { declared, entriesOf, isComponent } from '../vue/component.js';
import { describeProps, type Prop } from './props.js';
import type { ElementOptions } from './types.js';

/** The prop that `element.value` stands for, and the event by which the component changes it. */
export interface Model {
  readonly prop: string;
  readonly event: string;
}

/** Adds one Vue version's own props to a definition, and finds its model. */
export type Completion<Options extends ElementOptions> = {
  complete(definition: Definition<Options>): Model | undefined;
}['complete'];

/** All that the elements of one class share: the component, and what it and the options declare. */
export class Definition<Options extends ElementOptions = ElementOptions> {
  /** The element class's, where accessors go. */
  declare prototype: object;
  declare component: object | undefined;
  declare props: Map<string, Prop>;
  /** The props again, by the element's property and by its attribute. */
  declare properties: Map<string, Prop>;
  declare attributes: Map<string, Prop>;
  declare events: Map<string, EventInit | undefined>;
  declare model: Model | undefined;

  constructor(
    /** The call or the tag, for messages. */
    readonly label: string,
    readonly options: Options,
    private readonly complete?: Completion<Options>,
  ) {}

  /** Fills in the rest. `component` is undefined until a loader has delivered it. */
  read(component: unknown): this {
    if (component !== undefined && !isComponent(component)) refuse(`${this.label} needs a Vue component`);
    this.component = component;
    this.props = describeProps(declared(component, 'props'), this.options.props);
    const emits = declared(component, 'emits').map(([name]) => [name]);
    this.events = new Map([...emits, ...entriesOf(this.options.events)] as [string, EventInit | undefined][]);
    this.model = this.complete?.(this);

    const alias: [string, Prop][] = this.model ? [['value', this.props.get(this.model.prop)!]] : [];
    this.properties = new Map([...alias, ...this.props]);
    this.attributes = new Map(alias);
    for (const prop of this.props.values()) if (prop.attribute) this.attributes.set(prop.attribute, prop);
    return this;
  }
}
