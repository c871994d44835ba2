import original from 'vue-create-api';
import bridge from 'vue-element-bridge/vue2';
import Vue from 'vue2';

function contender(plugin) {
  const Local = Object.assign(Vue.extend(), { config: Vue.config });
  Local.use(plugin).createAPI({
    name: 'note',
    props: ['title'],
    render(h) {
      return h('p', { class: 'note' }, this.title);
    },
  });
  let rendered, wanted;
  return {
    create(count) {
      const caller = new Local();
      const instances = Array.from({ length: count }, (_, index) =>
        caller.$createNote({ title: `Note ${index}` }),
      );
      // Reading a height puts style and layout in the timing, which would otherwise see nothing of them.
      rendered = instances.at(-1).$el.offsetHeight && instances.at(-1).$el.textContent;
      wanted = `Note ${count - 1}`;
      for (const instance of instances) instance.remove();
    },
    isDone: () => true,
    verify: () => rendered === wanted && !document.querySelector('.note'),
    clear() {},
  };
}

export const calls = {
  ours: contender(bridge),
  'vue-create-api': contender(original),
  control: contender(original),
};
