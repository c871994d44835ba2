// The server and the browser both run this.
import { defineElement } from 'vue-element-bridge';
import 'vue-element-bridge/define';

defineElement('guest-book', {
  props: { visits: Number },
  data: () => ({ name: '' }),
  template: `<label>Name <input v-model="name"></label><p>Hello {{ name || 'there' }}, visit {{ visits + 1 }}</p><slot />`,
  styles: [':host { display: block } p { color: green }'],
});
