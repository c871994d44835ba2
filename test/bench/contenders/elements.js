// One small component in each library: two props, and 30 CSS rules.
import wrapVue2 from '@vue/web-component-wrapper';
import { defineCustomElement, h, render } from 'vue';
import { defineElement } from 'vue-element-bridge';
import { defineElement as defineVue2Element } from 'vue-element-bridge/vue2';
import Vue2 from 'vue2';
import { litCard } from './lit-card.mjs';

const css =
  Array.from({ length: 28 }, (_, index) => `.c${index} { margin: ${index}px }`).join('') +
  ':host { display: block } p { color: green }';
const props = { label: String, count: Number };

const vue3 = () => ({
  props,
  styles: [css],
  setup: (given) => () => h('p', `${given.label} ${given.count}`),
});
const vue2 = (extra) => ({
  props,
  render(create) {
    return create('p', `${this.label} ${this.count}`);
  },
  ...extra,
});

defineElement('b-ours', vue3());
customElements.define('b-vue', defineCustomElement(vue3()));
customElements.define('b-control', defineCustomElement(vue3()));
customElements.define('b-lit', litCard(css));

// The floor: no element that holds a Vue component can do less.
const sheet = new CSSStyleSheet();
sheet.replaceSync(css);
const bare = vue3();
class Floor extends HTMLElement {
  #props;
  #isDue = false;

  connectedCallback() {
    this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
    this.#write({ label: this.getAttribute('label'), count: Number(this.getAttribute('count')) });
  }

  disconnectedCallback() {
    render(null, this.shadowRoot);
  }

  set label(label) {
    this.#write({ label });
  }

  set count(count) {
    this.#write({ count });
  }

  async #write(changes) {
    this.#props = { ...this.#props, ...changes };
    if (this.#isDue) return;
    this.#isDue = true;
    await null;
    this.#isDue = false;
    render(h(bare, this.#props), this.shadowRoot);
  }
}
customElements.define('b-floor', Floor);

defineVue2Element('b-ours2', vue2({ styles: [css] }));
// What vue-style-loader does for the wrapper in its shadow mode.
function addStyle() {
  this.$root.$options.shadowRoot.append(Object.assign(document.createElement('style'), { textContent: css }));
}
customElements.define('b-wrapper', wrapVue2(Vue2, vue2({ beforeCreate: addStyle })));

function contender(tag) {
  const holder = document.createElement('div');
  let elements = [];
  let label;
  const write = (text) => {
    label = text;
    elements.forEach((element, count) => Object.assign(element, { label, count: count + label.length }));
  };
  return {
    create(count) {
      elements = Array.from({ length: count }, () => document.createElement(tag));
      // By attribute, the one way to the first render that works in all of them.
      label = 'one';
      elements.forEach((element, index) => {
        element.setAttribute('label', label);
        element.setAttribute('count', index + label.length);
      });
      holder.append(...elements);
      document.body.append(holder);
    },
    update: () => write('three'),
    isDone: () =>
      elements.at(-1).shadowRoot?.querySelector('p')?.textContent ===
      `${label} ${elements.length - 1 + label.length}`,
    verify: () =>
      elements.every((element, index) => {
        const paragraph = element.shadowRoot.querySelector('p');
        return (
          paragraph.textContent === `${label} ${index + label.length}` &&
          getComputedStyle(paragraph).color === 'rgb(0, 128, 0)'
        );
      }),
    clear() {
      holder.replaceChildren();
      holder.remove();
      elements = [];
    },
  };
}

export const vue3Elements = {
  ours: contender('b-ours'),
  defineCustomElement: contender('b-vue'),
  control: contender('b-control'),
  Lit: contender('b-lit'),
  floor: contender('b-floor'),
};
export const vue2Elements = {
  ours: contender('b-ours2'),
  '@vue/web-component-wrapper': contender('b-wrapper'),
};
