import { afterTest, freshTag, page, settle } from './index.js';

/** Helpers that define components under fresh tags, with one Vue's `defineElement`. */
export function elementsOf({ defineElement }) {
  function define(component, options) {
    const tag = freshTag();
    defineElement(tag, component, options);
    return tag;
  }

  function attach(element, parent = document.body) {
    parent.append(element);
    afterTest(() => element.remove());
    return element;
  }

  /** Defines the component, and renders one element of it. */
  async function mount(component, { attributes = '', children = '', ...options } = {}) {
    const tag = define(component, options);
    const element = page(`<${tag} ${attributes}>${children}</${tag}>`);
    await element.updateComplete;
    await settle();
    return element;
  }

  return { define, attach, mount };
}

/** A component that shows its props as JSON, and the function that reads them back. */
export const showing = (props) => ({ props, template: '<pre>{{ JSON.stringify($props) }}</pre>' });

export async function propsOf(element) {
  await element.updateComplete;
  return JSON.parse(element.shadowRoot.textContent);
}

/** The same hook under the name that each Vue gives it. */
export const onGone = (hook) => ({ destroyed: hook, unmounted: hook });
