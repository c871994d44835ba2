// An app of ordinary components, which use nothing of ours.
import { createApp, h } from 'vue';
import bridge from 'vue-element-bridge';

const Row = { props: ['label'], setup: (props) => () => h('p', props.label) };

function contender(plugin) {
  // Hidden, or layout would dilute what the plugin costs.
  const holder = document.body.appendChild(Object.assign(document.createElement('div'), { hidden: true }));
  let app, wanted;
  return {
    create(count) {
      wanted = count;
      app = createApp(() => Array.from({ length: count }, (_, index) => h(Row, { label: `Row ${index}` })));
      app.use(plugin).mount(holder);
    },
    isDone: () => true,
    verify: () => holder.childElementCount === wanted,
    clear: () => app.unmount(),
  };
}

export const hostApp = {
  ours: contender(bridge),
  'no plugin': contender(() => {}),
  control: contender(() => {}),
  'an empty mixin': contender((app) => app.mixin({ beforeCreate() {} })),
};
