// Compiled against the built declarations, in a project that has installed the tarball.
import {
  choose,
  confirm,
  create,
  html,
  loading,
  prompt,
  setHeader,
  toast,
  type Content,
  type Handle,
} from 'vue-element-bridge';

export const content: Content[] = ['text', 1, document.body, html`<b></b>`];
export const handle = toast(new Error('No'), {
  position: 'top-end',
  action: { label: 'Undo', onClick() {} },
});
export const general: Handle<{ duration: number }, string> = handle;
export const answers: [Promise<boolean>, Promise<string | null>] = [
  confirm('Sure?'),
  prompt('Name?', { validate: (value) => value.trim() }),
];
export const results: Promise<number>[] = [
  loading.during(async () => 1, 'Saving'),
  toast.promise(Promise.resolve(1), { loading: 'Saving', success: (value) => value.toFixed() }),
];
export const card: Promise<number | undefined> = create<number>('user-card', {
  on: { save: (event) => event.detail },
}).closed;

// @ts-expect-error No such position.
toast('Hi', { position: 'middle' });
// @ts-expect-error No such option.
setHeader({ titel: 'Home' });
// @ts-expect-error Progress is a number.
loading().update({ progress: '40%' });
// @ts-expect-error The element may be null.
handle.element.remove();

window.createApi.toast.success('Hi');
// @ts-expect-error No such function.
window.createApi.snackbar('Hi');

const element = document.createElement('app-toast');
element.type = 'error';
element.addEventListener('close', ({ detail }) => detail satisfies 'dismiss' | 'action');
// @ts-expect-error No such type.
element.type = 'danger';
// @ts-expect-error Not public.
element.leaving = true;

export async function richer(): Promise<void> {
  toast((h) => h('b', 'Bold'), { group: true, icon: '!' });
  toast.error({ message: 'Denied' });
  const way: 'Mail' | 7 | null = await choose('Share by', ['Mail', { label: 'Remove', value: 7 }]);
  await prompt(String(way), { input: { type: 'password' }, onOk: (value) => value.length > 3 });
  // @ts-expect-error: no field of that type.
  await prompt('File?', { input: { type: 'file' } });
}
