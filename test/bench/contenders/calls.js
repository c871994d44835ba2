import original from 'vue-create-api';
import bridge from 'vue-element-bridge/vue2';
import Vue from 'vue2';

function vueWith(plugin) {
  const Local = Object.assign(Vue.extend(), { config: Vue.config });
  Local.use(plugin).createAPI({
    name: 'note',
    props: ['title'],
    render(h) {
      return h('p', { class: 'note' }, this.title);
    },
  });
  return Local;
}

/** All at once, with one layout. */
function together(Local, count) {
  const caller = new Local();
  const instances = Array.from({ length: count }, (_, index) =>
    caller.$createNote({ title: `Note ${index}` }),
  );
  // Reading a height puts style and layout in the timing, which would otherwise see nothing of them.
  const text = instances.at(-1).$el.offsetHeight && instances.at(-1).$el.textContent;
  for (const instance of instances) instance.remove();
  return text;
}

/** Each follows its caller's data, and is removed before the next. */
function oneByOne(Local, count) {
  const caller = new Local({ data: () => ({ text: `Note ${count - 1}` }) });
  let text;
  for (let index = 0; index < count; index++) {
    const instance = caller.$createNote({ $props: { title: 'text' } });
    text = instance.$el.isConnected && instance.$el.textContent;
    instance.remove();
  }
  caller.$destroy();
  return text;
}

/** `run` returns the text of the last component. */
const contender = (plugin, run) => () => {
  const Local = vueWith(plugin);
  let rendered, wanted;
  return {
    create(count) {
      rendered = run(Local, count);
      wanted = `Note ${count - 1}`;
    },
    isDone: () => true,
    verify: () => rendered === wanted && !document.querySelector('.note'),
    clear() {},
  };
};

const contendersFor = (run) => ({
  ours: contender(bridge, run),
  'vue-create-api': contender(original, run),
  control: contender(original, run),
});

export const calls = contendersFor(together);
export const followingCalls = contendersFor(oneByOne);
