import { sendKeys, sendMouse } from '@web/test-runner-commands';
import * as library from 'vue-element-bridge';
import {
  $,
  afterTest,
  boxOf,
  centreOf,
  click,
  expect,
  focused,
  freshTag,
  inside,
  isScrollLocked,
  mouse,
  nextFrame,
  page,
  part,
  PENDING,
  press,
  record,
  rendered,
  settle,
  stateOf,
  stillness,
  styleOf,
  type,
  unhover,
  until,
} from '../support/index.js';
import { resetServices, shown } from '../support/services.js';
import { kit as vue2 } from '../support/vue2.js';
import { kit as vue3 } from '../support/vue3.js';
import 'vue-element-bridge/define';

const { confirm, html, loading, prompt, toast } = library;
resetServices(library);

/** Dispatches a key that no driver can press, and returns whether we have left it alone. */
const isLeftAlone = (target, init) =>
  target.dispatchEvent(
    new KeyboardEvent('keydown', { bubbles: true, composed: true, cancelable: true, ...init }),
  );

describe('a key of a composition', () => {
  for (const sign of [{ keyCode: 229 }, { isComposing: true }]) {
    it(`neither cancels nor answers a prompt, given ${JSON.stringify(sign)}`, async () => {
      const asked = prompt('Name?', { input: { type: 'textarea' } });
      await nextFrame();
      for (const key of [{ key: 'Escape' }, { key: 'Enter', ctrlKey: true }])
        isLeftAlone(focused(), { ...key, ...sign });
      expect(await stateOf(asked)).to.equal(PENDING);
    });

    it(`neither closes a toast nor takes its focus, given ${JSON.stringify(sign)}`, async () => {
      const { element } = toast(html`<input aria-label="Reply" />`);
      await settle();
      element.querySelector('input').focus();
      isLeftAlone(focused(), { key: 'Escape', ...sign });
      expect([element.isConnected, focused().localName]).to.eql([true, 'input']);
    });
  }
});

describe('Escape', () => {
  it('in a field of a toast keeps the text', async () => {
    const handle = toast(html`<input aria-label="Reply" />`);
    await click(handle.element.querySelector('input'));
    await press('a', 'Escape');
    expect(await stateOf(handle.closed)).to.equal(PENDING);
  });

  it('is left to a search field that has text', async () => {
    const asked = prompt('Find?', { value: 'Ann', input: { type: 'search' } });
    await nextFrame();
    expect([isLeftAlone(focused(), { key: 'Escape' }), await stateOf(asked)]).to.eql([true, PENDING]);
  });
});

describe('Alt+T', () => {
  for (const [what, markup, init, isOurs] of [
    ['types a dagger in a field', '<input aria-label="Name">', { key: '†', code: 'KeyT' }, false],
    ['is Y on a Dvorak layout', '<button>Go</button>', { key: 'y', code: 'KeyT' }, false],
    ['is the T of a Dvorak layout', '<button>Go</button>', { key: 't', code: 'KeyK' }, true],
    ['gives a dagger outside of a field', '<button>Go</button>', { key: '†', code: 'KeyT' }, true],
    ['is on a Russian layout', '<button>Go</button>', { key: 'е', code: 'KeyT' }, true],
  ]) {
    it(`is ${isOurs ? 'ours' : 'left alone'} where it ${what}`, async () => {
      toast('Hi');
      expect(isLeftAlone(await rendered(markup), { altKey: true, ...init })).to.equal(!isOurs);
    });
  }
});

for (const { version, library: entry, bridge, createApp } of [vue2, vue3]) {
  describe(`on Vue ${version}`, () => {
    it('a form with v-loading and its own inert is free afterwards', async () => {
      const app = createApp();
      app.target.use(bridge);
      const vm = app.mount({
        data: () => ({ b: false }),
        template: '<div><form v-loading="b" :inert="b" :aria-busy="String(b)"></form></div>',
      });
      for (const b of [true, false]) {
        vm.b = b;
        await settle();
      }
      expect($('form')).to.include({ inert: false, ariaBusy: 'false' });
    });

    it('a Number model does not return to its default while the user retypes it', async () => {
      const [prop, event] = version === 2 ? ['value', 'input'] : ['modelValue', 'update:modelValue'];
      const tag = freshTag();
      entry.defineElement(tag, {
        props: { [prop]: { type: Number, default: 1 } },
        template: `<input aria-label="Count" :value="${prop}" @input="$emit('${event}', $event.target.value)">`,
      });
      const element = await rendered(`<${tag} value="2"></${tag}>`);
      inside(element, 'input').focus();
      await press('End', 'Backspace');
      await type('5');
      expect(element.value).to.equal(5);
    });
  });
}

describe('the end of a gesture that began elsewhere reaches the page', () => {
  for (const [where, show] of Object.entries({
    'a toast': () => toast('Hi').element,
    'a toast over a loader': () => (loading(), toast('Hi').element),
    'a loader': () => loading().element.updateComplete.then(() => part($('app-loader'), 'cover')),
  })) {
    it(`from ${where}`, async () => {
      afterTest(unhover);
      await mouse('move', await centreOf(page('<p>Slider</p>')));
      await sendMouse({ type: 'down' });
      await sendKeys({ down: 'Shift' });
      const events = record(document, 'pointerup', 'mouseup', 'keyup');
      await mouse('move', await centreOf(await show()));
      await sendMouse({ type: 'up' });
      await sendKeys({ up: 'Shift' });
      expect(events.map((event) => event.type)).to.eql(['pointerup', 'mouseup', 'keyup']);
    });
  }
});

describe('a router on the document hears a link in a toast', () => {
  for (const isOverModal of [false, true]) {
    it(isOverModal ? 'over a modal' : 'on a plain page', async () => {
      if (isOverModal) page('<dialog><button>Theirs</button></dialog>').showModal();
      const clicks = record(document, 'click');
      await click(
        toast(
          html`<a href="#undo" @click=${(event) => event.preventDefault()}>Undo</a>`,
        ).element.querySelector('a'),
      );
      expect(clicks).to.have.length(1);
    });
  }
});

describe('the page keeps', () => {
  it('its own animation on a toast', async () => {
    page('<style>app-toast { animation: mine 60s } @keyframes mine { to { color: red } }</style>');
    const { element } = toast('First');
    await nextFrame();
    toast('Second');
    for (let frame = 0; frame < 2; frame++) await nextFrame();
    expect(element.getAnimations().map(({ animationName }) => animationName)).to.include('mine');
  });

  it('its events beside a cookie banner with the role of a dialog', async () => {
    page(
      '<div role="dialog" aria-label="Cookies" style="position: fixed; top: 0"><button>Accept</button></div>',
    );
    const events = record(document, 'wheel', 'click');
    const { element } = toast('Hi');
    await click(element);
    element.dispatchEvent(new WheelEvent('wheel', { bubbles: true }));
    expect(events).to.have.length(2);
  });

  it('its toasts outside a focused dialog that says it is not modal', async () => {
    page(
      '<div role="dialog" aria-modal="false" aria-label="Cookies"><button>Accept</button></div>',
    ).firstChild.focus();
    expect(toast('Hi').element.parentNode.parentNode).to.equal(document.body);
  });

  it('an inert that it has set while the loader showed', () => {
    const target = page('<p>Text</p>');
    const job = loading({ target });
    target.setAttribute('inert', '');
    job.close();
    expect(target.inert).to.be.true;
  });

  it('a scroll padding that it has set while a header showed', async () => {
    const scroller = await rendered(
      '<div style="overflow: auto; height: 99px"><app-header title="A"></app-header></div>',
    );
    scroller.style.scrollPaddingTop = '7px';
    scroller.firstChild.remove();
    await settle();
    expect(scroller.style.scrollPaddingTop).to.equal('7px');
  });
});

describe('a dialog', () => {
  it('blocks nothing once its slot is no longer rendered, and returns with it', async () => {
    const host = page('<div><app-dialog open title="Edit">Text</app-dialog></div>');
    const root = host.attachShadow({ mode: 'open' });
    root.innerHTML = '<slot></slot>';
    await until(isScrollLocked);
    root.innerHTML = '';
    await until(() => !isScrollLocked());
    expect(part(host.firstChild, 'dialog').open).to.be.false;
    root.innerHTML = '<slot></slot>';
    await until(isScrollLocked);
  });

  it('does not animate in again when the modal around it closes', async () => {
    const own = page('<dialog><button>Delete</button></dialog>');
    own.showModal();
    const { element } = confirm('Sure?');
    await stillness();
    own.close();
    await until(() => element.parentNode === document.body);
    expect([part(element, 'dialog').open, styleOf(part(element, 'dialog')).animationName]).to.eql([
      true,
      'none',
    ]);
  });

  it('locks a page whose body has containment', async () => {
    page('<style>body { container-type: inline-size }</style>');
    confirm('Sure?');
    await settle();
    expect(styleOf(document.documentElement).overflowY).to.equal('hidden');
  });
});

describe('a loader covers', () => {
  const sides = (element) =>
    ['left', 'top', 'width', 'height'].map((name) => Math.round(boxOf(element)[name]));
  const isOnTop = (loader, target) => {
    const { x, y } = boxOf(target);
    return document.elementFromPoint(x + 20, y + 20) === loader;
  };

  for (const position of ['absolute', 'fixed']) {
    it(`a target that is ${position}, and overflows its parent`, async () => {
      const parent = page(
        `<div style="overflow: hidden; height: 0"><p style="position: ${position}; top: 50px; width: 90px; height: 90px"></p></div>`,
      );
      const { element } = loading({ target: parent.firstChild });
      await nextFrame();
      expect([sides(element), isOnTop(element, parent.firstChild)]).to.eql([sides(parent.firstChild), true]);
    });
  }

  it('an <app-dialog>, whose controls it blocks until it closes', async () => {
    const target = await rendered(
      '<app-dialog open title="Edit"><button>Save</button> <button>Save as</button></app-dialog>',
    );
    const clicks = record(target, 'click');
    const job = loading({ target });
    await click(target.firstChild);
    expect([sides(job.element), clicks.length]).to.eql([sides(part(target, 'dialog')), 0]);
    job.close();
    // The other button, because a second click in the same place may be the end of a double click.
    await click(target.lastChild);
    expect(clicks).to.have.length(1);
  });
});

describe("a call in a popover's beforetoggle", () => {
  for (const [kind, call] of Object.entries({
    toast: () => toast('Hi'),
    loader: () => loading({ bar: true, text: 'Hi' }),
    dialog: () => library.alert('Hi'),
  })) {
    it(`shows a ${kind}`, async () => {
      const button = page(
        '<div><button popovertarget="menu">Open</button><div popover id="menu">Menu</div></div>',
      ).firstChild;
      button.nextSibling.addEventListener('beforetoggle', call, { once: true });
      await click(button);
      expect((await shown(kind))[0]).to.include('Hi');
      if (kind === 'toast') await until(() => $('app-toast-region').matches(':popover-open'));
    });
  }
});
