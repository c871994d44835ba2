const { confirm, loading, toast } = require('vue-element-bridge/vue2');

it('may end with calls still showing', async () => {
  const { element } = toast('Hi');
  loading({ target: document.body.appendChild(document.createElement('p')) });
  confirm('Sure?');
  expect(await element.updateComplete).toBe(true);
});
