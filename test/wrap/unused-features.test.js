import * as library from 'vue-element-bridge';
import { elementsOf } from '../support/elements.js';
import { expect, page, textOf } from '../support/index.js';
import { intercept } from '../support/resources.js';

const { define } = elementsOf(library);

async function showThree() {
  const tag = define({ props: ['label'], template: '<p>{{ label }}</p>' });
  const elements = [...page(`<div>${`<${tag} label="Hi"></${tag}>`.repeat(3)}</div>`).children];
  await Promise.all(elements.map((element) => element.updateComplete));
  expect(elements.map((element) => textOf(element))).to.eql(['Hi', 'Hi', 'Hi']);
  return elements;
}

describe('Vue 3 elements that use only props', () => {
  it('add no listener', async () => {
    const types = [];
    intercept(EventTarget.prototype, 'addEventListener', (_, [type]) => types.push(type));
    await showThree();
    expect(types).to.eql([]);
  });

  it('share one observer, which only waits for their first children', async () => {
    const observers = new Set();
    const watches = [];
    intercept(MutationObserver.prototype, 'observe', (observer, [, options]) => {
      observers.add(observer);
      watches.push(options);
    });
    await showThree();
    expect([observers.size, watches]).to.eql([1, Array(3).fill({ childList: true })]);
  });

  it('share one app', async () => {
    const apps = (await showThree()).map(({ vueComponent }) => vueComponent.$.appContext.app);
    expect(apps[0]).to.respondTo('mount');
    expect(new Set(apps).size).to.equal(1);
  });
});
