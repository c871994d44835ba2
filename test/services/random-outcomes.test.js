import fc from 'fast-check';
import { createApp } from 'vue';
import bridge, { closeAll, configure } from 'vue-element-bridge';
import { reset } from 'vue-element-bridge/testing';
import {
  $$,
  afterTest,
  expect,
  fakeClock,
  isScrollLocked,
  page,
  part,
  settle,
  takeErrors,
} from '../support/index.js';
import { watchResources } from '../support/resources.js';

/** What each caller and the user must have learned, with no DOM behind it. */
class Model {
  /** Each stands for `count` calls. */
  toasts = [];
  saves = [];
  questions = [];
  reported = [];

  show(text, isGrouped, undo) {
    const twin = isGrouped && this.toasts.find((each) => each.text === text);
    if (twin) Object.assign(twin, { count: twin.count + 1, undos: [...twin.undos, undo] });
    else this.toasts.push({ text, count: 1, undos: [undo] });
    return twin || this.toasts.at(-1);
  }

  hide(toast) {
    this.toasts = this.toasts.filter((each) => each !== toast);
  }

  settleSave(save, isSuccess) {
    const wasShown = this.toasts.includes(save.toast);
    this.hide(save.toast);
    if (wasShown || !isSuccess) this.show(isSuccess ? 'Saved' : 'Failed', save.isGrouped);
  }

  /** A question whose `onOk` is running has no answer yet. */
  closeQuestions(isMeant) {
    for (const question of this.questions.filter((each) => each.isOpen && isMeant(each))) {
      question.isOpen = false;
      if (!question.isBusy) question.answers = [false];
    }
  }

  settleOnOk(question, isSuccess) {
    question.isBusy = false;
    if (!isSuccess && question.isOpen) return;
    if (!isSuccess) this.reported.push('Offline');
    Object.assign(question, { isOpen: false, answers: [isSuccess] });
  }
}

const pick = (list, index) => list[index % list.length];
const countsOf = (texts) =>
  texts.reduce((counts, [text, count]) => ({ ...counts, [text]: (counts[text] ?? 0) + count }), {});

const index = fc.nat(20);
const step = fc.oneof(
  fc.tuple(fc.constantFrom('save', 'delete', 'ask', 'ask', 'cover'), index, fc.boolean()),
  fc.tuple(
    fc.constantFrom('settleSave', 'pressOk', 'pressOk', 'settleOnOk', 'undo', 'update'),
    index,
    fc.boolean(),
  ),
  fc.tuple(
    fc.constantFrom('settleSave', 'pressOk', 'settleOnOk', 'endOwner', 'goBack', 'closeAll'),
    index,
    fc.boolean(),
  ),
);

function mountOwner() {
  const app = createApp({ render: () => null }).use(bridge);
  return { vm: app.mount(document.createElement('div')), end: () => app.unmount(), isAlive: true };
}

function pageState() {
  const copy = document.documentElement.cloneNode(true);
  // The region stays for screen readers, and the picture of an exit goes by itself.
  for (const element of copy.querySelectorAll('app-toast-region, bridge-exit')) element.remove();
  return { html: copy.outerHTML, sheets: document.adoptedStyleSheets.length, isLocked: isScrollLocked() };
}

describe('random sequences of calls, promises, owners and navigation', () => {
  it('lose no outcome, answer once and truly, and leave the page as it was', async function () {
    this.timeout(120_000);
    afterTest(reset);
    // So small that every toast has room.
    page('<style>:root { --bridge-font-size: 1px }</style>');
    const target = page('<form aria-busy="false"><input aria-label="Name"></form>');
    // Once, so that what is set up on first use is not counted.
    const first = mountOwner();
    first.vm.$confirm('Warm');
    first.vm.$toast('Warm');
    await settle();
    closeAll();
    first.end();
    await settle();
    configure({ toast: { max: Infinity, duration: 0 } });
    const clock = fakeClock();
    const resources = watchResources();
    const before = pageState();

    async function run(steps) {
      const model = new Model();
      const owners = [mountOwner(), mountOwner(), mountOwner()];
      const [undone, expectedUndone, errors] = [[], [], []];
      const actions = {
        save(at, isGrouped) {
          const work = Promise.withResolvers();
          const messages = { loading: 'Saving', success: 'Saved', error: 'Failed' };
          pick(owners, at).vm.$toast.promise(work.promise, messages, { group: isGrouped });
          model.saves.push({ work, isGrouped, toast: model.show('Saving', false) });
        },
        settleSave(at, isSuccess) {
          const [save] = model.saves.splice(at % (model.saves.length || 1), 1);
          if (!save) return;
          save.work[isSuccess ? 'resolve' : 'reject'](new Error('Disk'));
          model.settleSave(save, isSuccess);
        },
        delete(at, group) {
          const undo = Symbol();
          const { element } = pick(owners, at).vm.$toast('Deleted', {
            group,
            action: { label: 'Undo', onClick: () => undone.push(undo) },
          });
          model.show('Deleted', group, undo).element = element;
        },
        undo(at) {
          const toast = pick(
            model.toasts.filter(({ element }) => element),
            at,
          );
          if (!toast) return;
          part(toast.element, 'action').click();
          expectedUndone.push(...toast.undos.toReversed());
          model.hide(toast);
        },
        cover: (at, isOnTarget) =>
          void pick(owners, at).vm.$loading({ target: isOnTarget ? target : undefined, bar: !isOnTarget }),
        ask(at) {
          const owner = pick(owners, at);
          const question = { owner, isOpen: owner.isAlive, answers: owner.isAlive ? [] : [false], got: [] };
          question.asked = owner.vm.$confirm('Sure?', {
            onOk: () => (question.work = Promise.withResolvers()).promise,
          });
          question.asked.then((answer) => question.got.push(answer));
          model.questions.push(question);
        },
        update: (at) => pick(model.questions, at)?.asked.update({ title: `Title ${at}` }),
        pressOk() {
          const question = model.questions.findLast(({ isOpen }) => isOpen);
          if (!question) return;
          part(question.asked.element, 'ok').click();
          question.isBusy = true;
        },
        settleOnOk(at, isSuccess) {
          const question = pick(
            model.questions.filter(({ isBusy }) => isBusy),
            at,
          );
          if (!question) return;
          question.work[isSuccess ? 'resolve' : 'reject'](new Error('Offline'));
          model.settleOnOk(question, isSuccess);
        },
        endOwner(at) {
          const owner = pick(owners, at);
          if (owner.isAlive) owner.end();
          owner.isAlive = false;
          model.closeQuestions((question) => question.owner === owner);
        },
        async goBack() {
          // Safari allows a page only a hundred history changes in ten seconds.
          if (!model.questions.some(({ isOpen }) => isOpen)) return;
          history.pushState({}, '');
          history.back();
          await new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
          model.closeQuestions(() => true);
        },
        closeAll() {
          closeAll();
          model.toasts = [];
          model.closeQuestions(() => true);
        },
      };

      try {
        for (const [name, ...args] of steps) {
          await actions[name](...args);
          await settle();
          errors.push(...takeErrors());
          expect(countsOf($$('app-toast').map(({ message, count }) => [message, count]))).to.eql(
            countsOf(model.toasts.map(({ text, count }) => [text, count])),
          );
          expect(model.questions.map(({ got }) => got)).to.eql(model.questions.map(({ answers }) => answers));
          expect($$('app-dialog')).to.have.length(model.questions.filter(({ isOpen }) => isOpen).length);
          expect([undone, errors]).to.eql([expectedUndone, model.reported]);
        }
      } finally {
        closeAll();
        for (const owner of owners) if (owner.isAlive) owner.end();
        await settle();
      }
      expect(pageState()).to.eql(before);
      expect({ timers: clock.countTimers(), observers: resources().observers }).to.eql({
        timers: 0,
        observers: 0,
      });
    }

    await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 40, size: 'max' }), run), {
      seed: 20261224,
      includeErrorInReport: true,
      numRuns: 40,
    });
  });
});
