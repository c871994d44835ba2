import { emulateMedia } from '@web/test-runner-commands';
import * as library from 'vue-element-bridge';
import { shown } from 'vue-element-bridge/testing';
import {
  $,
  $$,
  afterTest,
  boxOf,
  expect,
  focused,
  itOnlyIn,
  nextFrame,
  page,
  part,
  stateOf,
  stillness,
  styleOf,
  until,
} from '../support/index.js';
import { resetServices } from '../support/services.js';

const { choose, confirm, loading, setHeader, toast } = library;
resetServices(library);

/** Each gives a handle, and the part that animates out. */
const calls = {
  'a toast': () => [toast('Hi'), 'toast'],
  'a dialog': () => [confirm('Sure?'), 'dialog'],
  'a choice': () => [choose('Which?', ['One']), 'dialog'],
  'a loader': () => [loading(), 'cover'],
  "a target's loader": () => [loading({ target: page('<p>Part</p>') }), 'cover'],
  'the top bar': () => [loading({ bar: true, progress: 0.5 }), 'bar'],
};

async function showAndClose(call) {
  await stillness();
  const [handle, name] = call();
  for (let frame = 0; frame < 3; frame++) await stillness();
  const { x, y, width } = boxOf(part(handle.element, name));
  handle.close();
  return { handle, place: [x, y, width].map(Math.round) };
}

describe('closing', () => {
  for (const [what, call] of Object.entries(calls)) {
    it(`${what} is prompt, while a picture of it animates out from its place`, async () => {
      const input = page('<input aria-label="Name">');
      input.focus();
      const { handle, place } = await showAndClose(call);
      const picture = $$('bridge-exit').at(-1);
      const { x, y, width } = boxOf(picture);
      expect([x, y, width].map(Math.round)).to.eql(place);
      expect([
        picture.getAnimations().length,
        picture.getAttribute('aria-hidden'),
        styleOf(picture).pointerEvents,
      ]).to.eql([1, 'true', 'none']);
      expect(focused()).to.equal(input);
      await stateOf(handle.closed);
      expect([$('app-toast, app-dialog, app-loader'), shown()]).to.eql([
        null,
        { header: null, toasts: [], loaders: [], dialogs: [] },
      ]);
      await until(() => !$('bridge-exit'));
    });
  }

  it('what was never painted shows nothing', async () => {
    await stillness();
    const handle = loading();
    await handle.element.updateComplete;
    handle.close();
    expect($('bridge-exit')).to.be.null;
  });

  itOnlyIn(['chromium'], 'only the driver of Chromium emulates media')(
    'moves nothing under reduced motion',
    async () => {
      await emulateMedia({ reducedMotion: 'reduce' });
      afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
      for (const call of Object.values(calls)) {
        await showAndClose(call);
        expect($('bridge-exit')).to.be.null;
      }
    },
  );
});

describe('a view transition', () => {
  itOnlyIn(['chromium'], 'the other engines here have no match-element')(
    'draws the header, toasts and bar above a named main',
    async () => {
      page('<main style="view-transition-name: main; height: 100vh"></main>');
      setHeader('Home');
      toast('Hi');
      loading({ bar: true });
      await nextFrame();
      const transition = document.startViewTransition();
      await transition.ready;
      const isOurs = ({ effect }) => effect.pseudoElement === '::view-transition-group(match-element)';
      const count = document.getAnimations().filter(isOurs).length;
      transition.skipTransition();
      expect(count).to.equal(3);
    },
  );
});
