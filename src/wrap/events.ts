import { camelize, hyphenate } from '../common/names.js';
import type { Binding } from './binding.js';

/** Turns what a component emits into DOM events. False if a listener cancelled one. */
export function dispatchEmit(binding: Binding, name: string, args: unknown[]): boolean {
  const { model, props } = binding.definition;
  const isModelChange = name === model?.event;
  const written = isModelChange ? model.prop : name.startsWith('update:') && camelize(name.slice(7));
  const prop = written && props.get(written);
  if (prop) binding.values.write(prop, args[0]);

  // A change of the model fires `input`, so the component's own `input` would be a second one.
  if (name === 'input' && model && !isModelChange) return true;
  const proceed = dispatch(binding, name, args);
  if (isModelChange && name !== 'input') dispatch(binding, 'input', args, { bubbles: true, composed: true });
  return proceed;
}

function dispatch(binding: Binding, name: string, args: unknown[], defaults?: EventInit): boolean {
  const { events, options } = binding.definition;
  const kebab = hyphenate(name);
  const init: CustomEventInit = {
    ...defaults,
    ...(events.get(name) ?? events.get(kebab) ?? events.get(camelize(name))),
    detail: options.detail === 'array' || args.length > 1 ? args : args[0],
  };
  let proceed = true;
  for (const type of new Set([name, kebab])) {
    if (!binding.element.dispatchEvent(new CustomEvent(type, init))) proceed = false;
  }
  if (isNative(name)) nativeTwins(binding).emitted(name);
  return proceed;
}

/** Call once per element: the native events that the component has declared as its own stay inside. */
export function containNativeTwins(binding: Binding): void {
  const { events, model } = binding.definition;
  if (model) nativeTwins(binding).contain('input');
  for (const name of events.keys()) if (isNative(name)) nativeTwins(binding).contain(name);
}

const isNative = (name: string): boolean => `on${name}` in HTMLElement.prototype;

const nativeTwins = (binding: Binding): NativeTwins =>
  (binding.twins ??= new NativeTwins(binding.element.renderRoot));

/** Stops an inner `click` or `input` from leaving the element as a double of the emitted one. */
export class NativeTwins implements EventListenerObject {
  readonly #root: ParentNode;
  /** The names that the component has emitted since a native event of that name set out. */
  readonly #emitted = new Set<string>();

  constructor(root: ParentNode) {
    this.#root = root;
  }

  contain(name: string): void {
    this.#root.addEventListener(name, this, true);
    this.#root.addEventListener(name, this);
  }

  emitted(name: string): void {
    this.contain(name);
    this.#emitted.add(name);
  }

  handleEvent(event: Event): void {
    if (event.eventPhase === Event.CAPTURING_PHASE) return void this.#emitted.delete(event.type);
    // What happens in the page's own slotted nodes is the page's to hear, unless it was answered by an emit.
    const target = event.target as Element;
    const isSlotted = !this.#root.contains(target) || this.#root.contains(target.closest?.('bridge-slot'));
    if (!isSlotted || this.#emitted.has(event.type)) event.stopPropagation();
  }
}
