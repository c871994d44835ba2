// An element with `shadow: false` has to show what the same element with a shadow root shows.
import fc from 'fast-check';
import { createApp, h } from 'vue';
import { defineElement } from 'vue-element-bridge';
import { afterTest, expect, freshTag, page, settle, textOf } from '../support/index.js';

const Card = {
  render() {
    return h('div', [
      'head:',
      this.$slots.head?.() ?? 'none',
      'body:',
      this.$slots.default?.() ?? 'none',
      'foot:',
      this.$slots.foot?.() ?? 'none',
    ]);
  },
};
const TAGS = [freshTag(), freshTag()];
defineElement(TAGS[0], Card);
defineElement(TAGS[1], Card, { shadow: false });

const SLOTS = ['', 'head', 'foot', 'unused'];

/** Each takes the host, a node that may be new, and one of the children. */
const OPERATIONS = {
  append: (host, node) => host.append(node),
  prepend: (host, node) => host.prepend(node),
  insertBefore: (host, node, child) => host.insertBefore(node, child),
  throughParent: (_, node, child) => child.parentNode.insertBefore(node, child),
  after: (_, node, child) => child.after(node),
  before: (_, node, child) => child.before(node),
  replaceChild: (host, node, child) => host.replaceChild(node, child),
  replaceWith: (_, node, child) => child.replaceWith(node),
  removeChild: (host, _, child) => host.removeChild(child),
  remove: (_, __, child) => child.remove(),
  rename: (_, node, child) => child.slot !== undefined && (child.slot = node.slot ?? ''),
  replaceChildren: (host, node) => host.replaceChildren(node),
};

const step = fc.record({
  operation: fc.constantFrom(...Object.keys(OPERATIONS)),
  slot: fc.constantFrom(...SLOTS, 'text'),
  child: fc.nat(),
  moved: fc.option(fc.nat()),
  waits: fc.boolean(),
});

describe('the children of a light element', () => {
  it('show as in a shadow root, after any changes', () =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 25 }), async (steps) => {
        const sides = TAGS.map((tag) => ({ host: page(`<${tag}></${tag}>`), nodes: [] }));
        await settle();
        for (const [index, { operation, slot, child, moved, waits }] of steps.entries()) {
          const present = [...sides[0].host.childNodes].map((node) => sides[0].nodes.indexOf(node));
          const [reference, mover] = [child, moved].map((number) =>
            number === null ? undefined : present[number % present.length],
          );
          for (const { host, nodes } of sides) {
            nodes[index] =
              slot === 'text'
                ? new Text(`${index}`)
                : Object.assign(document.createElement('i'), { slot, textContent: index });
            const node = nodes[mover === reference ? index : (mover ?? index)];
            OPERATIONS[present.length ? operation : 'append'](host, node, nodes[reference]);
          }
          if (!waits && index < steps.length - 1) continue;
          await settle();
          expect(textOf(sides[1].host)).to.equal(textOf(sides[0].host));
        }
        for (const { host } of sides) host.remove();
      }),
      { seed: 26, numRuns: 150 },
    ));

  it("follow a Vue page's v-for and <template v-if>", async () => {
    const children = `<template v-if="isOn"><i slot="head">a</i><i>b</i><i slot="head">c</i></template>
      <i v-for="each in list" :key="each" :slot="each % 2 ? 'head' : 'foot'">{{ each }}</i><i slot="head">z</i>`;
    const app = createApp({
      data: () => ({ isOn: true, list: [1, 2, 3] }),
      template: TAGS.map((tag) => `<${tag}>${children}</${tag}>`).join(''),
    });
    app.config.compilerOptions.isCustomElement = (tag) => TAGS.includes(tag);
    const parent = page('<div></div>');
    const vm = app.mount(parent);
    afterTest(() => app.unmount());
    for (const change of [
      {},
      { isOn: false },
      { list: [5, 3, 4, 1] },
      { isOn: true, list: [] },
      { list: [7] },
    ]) {
      Object.assign(vm, change);
      await settle();
      expect(textOf(parent.children[1])).to.equal(textOf(parent.children[0]));
    }
  });

  it('are in a snapshot that is taken after the page has left, as Turbo takes it', async () => {
    const host = page(`<${TAGS[1]}><i slot="head">a</i>b</${TAGS[1]}>`);
    await settle();
    host.remove();
    await settle();
    const copy = page('<div></div>').appendChild(host.cloneNode(true));
    await settle();
    expect(textOf(copy)).to.equal('head: a body: b foot: none');
  });
});
