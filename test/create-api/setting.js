import { afterTest } from '../support/index.js';

/** A fresh dialog component, since `createAPI` marks the one that it is given. */
export const dialog = (extra) => ({
  name: 'dialog-box',
  props: ['title', 'text'],
  data: () => ({ visible: false, args: null }),
  methods: {
    show(...args) {
      Object.assign(this, { visible: true, args });
    },
    hide() {
      this.visible = false;
    },
  },
  template: '<section class="box"><slot name="header" />{{ title }} {{ text }} <slot /></section>',
  ...extra,
});

export const boxes = () =>
  [...document.querySelectorAll('.box')].map(({ textContent }) => textContent.replace(/\s+/g, ' ').trim());

/**
 * Installs `plugin` in a fresh app, registers a component, and mounts a caller. The caller is kept alive,
 * and `app.there` and `app.active` take it away.
 */
export function settingFor({ createApp }, plugin) {
  return ({ component = dialog(), args = [], options, caller, plugins } = {}) => {
    const app = createApp();
    app.target.use(plugin, options);

    const api = app.target.createAPI(component, ...args);
    const root = app.mount(
      {
        components: {
          Caller: { template: '<p></p>', data: () => ({ pageTitle: 'Page', other: 'Other' }), ...caller },
        },
        data: () => ({ there: true, active: true }),
        template:
          '<div><div v-if="there"><keep-alive><Caller v-if="active" ref="caller" /></keep-alive></div></div>',
      },
      plugins,
    );
    afterTest(plugin.batchDestroy);
    return { api, component, app: root, target: app.target, members: app.members, vm: root.$refs.caller };
  };
}
