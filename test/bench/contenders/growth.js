// Work that has no peer, and could grow faster than its count.
import { h } from 'vue';
import { closeAll, confirm, defineElement, loading } from 'vue-element-bridge';
import { shown } from 'vue-element-bridge/testing';
import { times } from '../support.mjs';

export const delayedLoaders = {
  ours: {
    create(count) {
      for (const loader of times(count, () => loading.show({ delay: 1000 }))) loader.close();
    },
    isDone: () => true,
    verify: () => !shown().loaders.length,
    clear() {},
  },
};

function stacking() {
  let wanted;
  return {
    create(count) {
      wanted = count;
      times(count, (index) => confirm(`Question ${index}`));
    },
    isDone: () => [...document.querySelectorAll('app-dialog')].at(-1)?.shadowRoot.querySelector('[open]'),
    verify: () => shown().dialogs.length === wanted,
    clear: () => closeAll(),
    isClear: () => !document.querySelector('app-dialog'),
  };
}

/** What the browser alone takes for as many modals. */
function stackingNatively() {
  let dialogs;
  return {
    create(count) {
      dialogs = times(count, () => document.body.appendChild(document.createElement('dialog')));
      for (const dialog of dialogs) {
        dialog.append(document.createElement('button'));
        dialog.showModal();
      }
    },
    isDone: () => true,
    verify: () => dialogs.every(({ open }) => open),
    clear: () => dialogs.forEach((dialog) => dialog.remove()),
  };
}

export const stackedDialogs = { ours: stacking(), '<dialog>': stackingNatively() };

/** `fill` returns the last node, which `isShown` is asked about. */
function filling(fill, isShown) {
  let holder, last;
  return {
    create(count) {
      holder = document.body.appendChild(document.createElement('div'));
      last = fill(holder, count);
    },
    isDone: () => isShown(last),
    verify: () => holder.offsetHeight > 0,
    clear: () => holder.remove(),
  };
}

const add = (parent, tag, members) => parent.appendChild(Object.assign(document.createElement(tag), members));

for (let index = 0; index < 10; index++)
  add(document.head, 'style', { textContent: `.c${index} { margin: ${index}px }` });
defineElement('b-mirror', { render: () => h('p', { class: 'c9' }, 'Text') }, { pageStyles: true });

export const pageStyles = {
  ours: filling(
    (holder, count) => times(count, () => add(holder, 'b-mirror')).at(-1),
    ({ shadowRoot }) => shadowRoot.querySelector('p') && shadowRoot.adoptedStyleSheets.length >= 10,
  ),
};

const Frame = {
  render() {
    return h('section', this.$slots.default?.());
  },
};
defineElement('b-frame', Frame);
defineElement('b-light', Frame, { shadow: false });

const slotting = (tag, isShown) =>
  filling((holder, count) => {
    const frame = add(holder, tag);
    return times(count, () => add(frame, 'p', { textContent: 'Text' })).at(-1);
  }, isShown);

export const slottedChildren = {
  ours: slotting('b-frame', (child) => child.assignedSlot),
  'ours, shadow: false': slotting('b-light', (child) => child.closest('section')),
};

/** Each child in a task of its own, and hidden, so that no layout is timed. */
function appending(tag) {
  let frame;
  return {
    async create(count) {
      frame = add(document.body, tag, { hidden: true });
      for (let index = 0; index < count; index++) await scheduler.postTask(() => add(frame, 'p'));
    },
    isDone: () => true,
    verify: () => !!frame.querySelector('p'),
    clear: () => frame.remove(),
  };
}

export const appendedChildren = { ours: appending('b-frame'), 'ours, shadow: false': appending('b-light') };
