// What the Vue 2 and the Vue 3 sub-app have in common. Each bundles its own Vue and its own copy of the library.
export const Note = (name) => ({ name: 'note', template: `<p class="note">Note of ${name}</p>` });

export const Badge = {
  props: { user: Object, text: String },
  template: '<b>{{ user ? user.name : text }}</b>',
  styles: ['b { color: rgb(0, 128, 0) }'],
};

export const rootOf = (name, library) => ({
  data: () => ({ user: { name: 'Ann' }, answer: '', isBusy: false }),
  methods: {
    header() {
      this.$setHeader({
        title: name,
        actions: [{ label: 'Share', onClick: () => (this.answer = 'shared') }],
      });
    },
    toast() {
      this.$toast(library.html`<i>Hi from ${name}</i>`, { duration: 0 });
    },
    brief() {
      this.$toast('Brief', { duration: 300 });
    },
    content() {
      this.$toast((h) => h('u', `Content of ${name}`), { duration: 0 });
    },
    async confirm() {
      this.answer = String(await this.$confirm('Sure?'));
    },
    loader() {
      this.$loading('Working');
    },
    cover() {
      this.$loading({ target: `#${name} .panel` });
    },
    create() {
      this.$createNote();
    },
    imported() {
      library.loading('Imported');
    },
    spinner() {
      this.isBusy = true;
    },
    everything() {
      for (const action of ['header', 'brief', 'cover', 'create', 'loader', 'confirm']) this[action]();
    },
  },
  template: `<section id="${name}">
    <button v-for="(_, action) in $options.methods" :class="action" @click="$options.methods[action].call($root)">{{ action }}</button>
    <output>{{ answer }}</output>
    <div class="panel" style="height: 40px">Panel</div>
    <${name}-badge class="bound" :user="user"></${name}-badge>
    <div v-html="'<${name}-badge class=parsed text=Bob></${name}-badge>'"></div>
    <app-loader v-if="isBusy" class="inline" text="Inline"></app-loader>
  </section>`,
});

/** Offers the app to whichever host has loaded it, as each host's guide says. */
export function expose(name, mountInto) {
  let unmountApp;
  function mount({ container } = {}) {
    const parent = (container ?? document).querySelector(`#${name}-root`);
    unmountApp = mountInto(parent, container && parent);
  }
  function unmount() {
    unmountApp();
    unmountApp = undefined;
  }

  if (window.__POWERED_BY_WUJIE__) Object.assign(window, { __WUJIE_MOUNT: mount, __WUJIE_UNMOUNT: unmount });
  else if (window.__MICRO_APP_ENVIRONMENT__) Object.assign(window, { mount: () => mount(), unmount });
  else if (isFramed) mount();
  else
    window[name] = {
      bootstrap: async () => {},
      mount: async (props) => mount(props),
      unmount: async () => unmount(),
    };
}

export const isFramed = location.search === '?framed';

/** For the test to see whether `object` can be collected. A hidden frame reports to its parent, which is the shell. */
export const track = (object) => parent.track(object);
