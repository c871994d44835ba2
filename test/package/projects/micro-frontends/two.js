import Vue from 'vue';
import bridge, * as library from 'vue-element-bridge/vue2';
import { Badge, expose, isFramed, Note, rootOf, track } from './sub-app.js';

let callTarget;
Vue.config.ignoredElements.push('two-badge');
Vue.use(bridge, { callTarget: () => callTarget, page: isFramed ? parent : undefined });
Vue.createAPI(Note('two'));
library.defineElement('two-badge', Badge);

expose('two', (container, target) => {
  callTarget = target;
  const root = new Vue(rootOf('two', library)).$mount(container.appendChild(document.createElement('div')));
  track(root.$data);
  return () => {
    callTarget = undefined;
    root.$destroy();
    root.$el.remove();
  };
});
