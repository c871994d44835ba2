import { createSSRApp, h, resolveComponent, resolveDirective, withDirectives } from 'vue';
import bridge from 'vue-element-bridge';

const Note = { name: 'note', render: () => h('p', 'Note') };

/** The same app for the server and the browser. */
export function createPage(title) {
  const app = createSSRApp({
    created() {
      this.$setHeader(title);
      this.$toast('Welcome');
      this.$loading.show('Starting');
    },
    render: () =>
      h('div', [
        h(resolveComponent('app-header'), { title: 'Site', back: false }, () =>
          h('b', { slot: 'end' }, 'Me'),
        ),
        withDirectives(h('main', title), [[resolveDirective('loading'), false]]),
      ]),
  });
  app.use(bridge).createAPI(Note);
  return app;
}
