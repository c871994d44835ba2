import { elementsOf } from '../support/elements.js';
import { click, expect, inside, record, textOf } from '../support/index.js';

export function slotsSuite({ library }) {
  const { mount } = elementsOf(library);
  const Card = {
    template: '<div><header v-if="$slots.header"><slot name="header" /></header><slot>Empty</slot></div>',
  };

  describe('slots', () => {
    it("project the page's own nodes, with their listeners", async () => {
      const element = await mount(Card, { children: '<button>Go</button>' });
      const clicks = record(element.firstChild, 'click');
      await click(element.firstChild);
      expect(clicks).to.have.length(1);
      expect(inside(element, 'slot').assignedNodes()).to.eql([element.firstChild]);
      expect(inside(element, 'button')).to.be.null;
    });

    it('follow the children as they come, change slot and go', async () => {
      const element = await mount(Card, { children: ' <!-- nothing --> ' });
      const child = Object.assign(document.createElement('b'), { slot: 'header', textContent: 'Child' });
      const steps = [
        [() => {}, false, 'Empty'],
        [() => element.append(child), true, 'Child Empty'],
        [() => (child.slot = ''), false, 'Child'],
        [() => child.remove(), false, 'Empty'],
        [() => (element.firstChild.data = 'Text'), false, 'Text'],
      ];
      for (const [change, hasHeader, text] of steps) {
        change();
        await element.updateComplete;
        expect([!!inside(element, 'header'), textOf(element)]).to.eql([hasHeader, text]);
      }
    });

    it('follow the children of an element that was empty, at first or in between', async () => {
      const element = await mount(Card);
      const text = new Text();
      const child = Object.assign(document.createElement('b'), { textContent: 'Child' });
      const steps = [
        [() => element.append(text), false, 'Empty'],
        [() => (text.data = 'Text'), false, 'Text'],
        [() => text.remove(), false, 'Empty'],
        [() => element.append(child), false, 'Child'],
        [() => (child.slot = 'header'), true, 'Child Empty'],
      ];
      for (const [change, hasHeader, shown] of steps) {
        change();
        await element.updateComplete;
        expect([!!inside(element, 'header'), textOf(element)]).to.eql([hasHeader, shown]);
      }
    });
  });
}
