// Uses every call of the entry named on the command line, in Node, and prints `inert` if each behaved.
import assert from 'node:assert/strict';

const { default: bridge, ...api } = await import(process.argv[2]);
const Component = { name: 'box', props: ['title'], render: () => null };

const handles = [
  api.toast('Hi'),
  api.setHeader('Home'),
  api.loading({ target: '#app' }),
  api.create('my-card'),
];
for (const handle of handles) {
  handle.update({});
  handle.close();
  assert.equal(handle.element, null);
}
assert.deepEqual(await Promise.all(handles.map(({ closed }) => closed)), [
  'close',
  undefined,
  undefined,
  undefined,
]);
assert.deepEqual(await Promise.all([api.alert(api.html`<b>A</b>`), api.confirm('B'), api.prompt('C')]), [
  undefined,
  false,
  null,
]);
assert.equal(await api.loading.during(() => 1), 1);
assert.equal(await api.toast.promise(Promise.resolve(2), { loading: 'Saving', success: 'Saved' }), 2);
assert.equal(typeof api.defineElement('my-box', Component), 'function');
assert.equal(await api.createAPI(Component).open(), undefined);
Component.$create({ title: 'Hi' }).show().remove();
for (const end of [api.closeAll, api.toast.dismiss, api.loading.hide, bridge.batchDestroy]) end();
assert.equal(globalThis.createApi, undefined);
console.log('inert');
