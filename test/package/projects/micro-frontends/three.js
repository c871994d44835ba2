import { createApp } from 'vue';
import bridge, * as library from 'vue-element-bridge';
import { Badge, expose, isFramed, Note, rootOf, track } from './sub-app.js';

library.defineElement('three-badge', Badge);

expose('three', (container, callTarget) => {
  const app = createApp(rootOf('three', library));
  app.config.compilerOptions.isCustomElement = (tag) => tag === 'three-badge';
  app.use(bridge, { callTarget, page: isFramed ? parent : undefined }).createAPI(Note('three'));
  track(app.mount(container).$data);
  return () => app.unmount();
});
