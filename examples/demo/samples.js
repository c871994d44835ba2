const {
  alert,
  choose,
  configure,
  confirm,
  create,
  createAPI,
  defineElement,
  html,
  loading,
  prompt,
  setHeader,
  toast,
} = window.createApi;

const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

const Stars = {
  props: { value: { type: Number, default: 0 } },
  emits: ['update:value'],
  template: `<button v-for="n in 5" :aria-label="n + ' of 5'" @click="$emit('update:value', n)">{{ n > value ? '☆' : '★' }}</button>`,
  styles: [
    'button { padding: 0.125rem; border: 0; background: none; color: #d98a00; font-size: 1.5rem; cursor: pointer }',
  ],
};

const Picker = {
  props: ['options'],
  emits: ['close'],
  template: `<button v-for="option in options" class="quiet" @click="$emit('close', option)">{{ option }}</button>`,
};

const picker = createAPI(Picker, { single: true });

const Pill = {
  props: ['message', 'actionLabel'],
  emits: ['action'],
  template: `<p class="pill">{{ message }} <button v-if="actionLabel" @click="$emit('action')">{{ actionLabel }}</button></p>`,
};

const Button = {
  template: '<button><slot /></button>',
  styles: [
    'button { padding: 0.4rem 1rem; border: 2px solid #d98a00; border-radius: 2rem; background: none; color: inherit; font: inherit; cursor: pointer }',
  ],
};

export const sections = {
  Toasts: [
    {
      title: 'Say something',
      text: 'Timers pause under the mouse. Alt+T moves the focus to the stack.',
      run() {
        toast('Hi');
        toast.success('Saved');
        toast.error('No answer from the server', { title: 'Upload failed' });
      },
    },
    {
      title: 'Offer a way back',
      text: 'Values in a template are escaped, so text stays text.',
      run() {
        toast(html`Deleted <b>${'<draft>.txt'}</b>`, {
          position: 'top-end',
          action: { label: 'Undo', onClick: () => toast.info('Restored') },
        });
      },
    },
    {
      title: 'Count repeats',
      text: 'Press it again. The line shows the time that is left.',
      run() {
        toast.error('Offline', { group: true, countdown: true, icon: '📡' });
      },
    },
    {
      title: 'Show a Vue component',
      text: 'A function is run again as its state changes.',
      run() {
        const stars = window.Vue.ref(3);
        toast((h) => h(Stars, { value: stars.value, 'onUpdate:value': (value) => (stars.value = value) }));
      },
    },
    {
      title: 'Follow a promise',
      text: 'One toast goes from loading to its outcome.',
      run() {
        toast.promise(wait(1500), { loading: 'Saving', success: 'Saved' });
      },
    },
    {
      title: 'Show it on the next page',
      text: 'The toast waits for the page to load again.',
      run() {
        toast.success('Saved', { nextPage: true });
        location.reload();
      },
    },
  ],
  Loaders: [
    {
      title: 'Show a bar',
      text: 'It creeps along the top, and blocks nothing.',
      run() {
        loading.during(wait(2500), { bar: true });
      },
    },
    {
      title: 'Block the page',
      text: 'Pointer, keys and scrolling wait until the last call closes.',
      async run() {
        const job = loading.show('Uploading');
        for (const progress of [0.2, 0.5, 0.8, 1]) {
          await wait(400);
          job.update({ progress });
        }
        job.close();
      },
    },
    {
      title: 'Cover one element',
      text: 'Quick work never flashes a loader.',
      async run({ code }) {
        await loading.during(wait(1500), { target: code, text: 'Refreshing' });
      },
    },
  ],
  Dialogs: [
    {
      title: 'Choose',
      text: 'An action sheet on a phone, and a list on a wide screen.',
      async run() {
        const way = await choose('Share by', ['Mail', 'Message', { label: 'Remove link', danger: true }]);
        if (way) toast(way);
      },
    },
    {
      title: 'Wait for the server',
      text: 'The button is busy until onOk settles. The password is "open".',
      run() {
        prompt('Password?', {
          input: { type: 'password', required: true },
          async onOk(password) {
            await wait(1000);
            if (password !== 'open') throw new Error('That is not it');
          },
        });
      },
    },
    {
      title: 'Speak another language',
      text: 'The built-in words follow <html lang>, or a locale.',
      async run() {
        configure({ locale: 'ja' });
        await confirm('削除しますか？');
        configure({ locale: null });
      },
    },
    {
      title: 'Ask first',
      text: 'Cancelling resolves, as with the browser’s own dialogs.',
      async run() {
        const options = { title: 'Delete the file?', okLabel: 'Delete', danger: true };
        if (await confirm('This cannot be undone.', options)) toast('Deleted');
      },
    },
    {
      title: 'Ask for text',
      text: 'A message from validate keeps the dialog open.',
      async run() {
        const name = await prompt('What is your name?', {
          validate: (value) => (value.trim() ? null : 'Type a name'),
        });
        if (name) await alert(`Hello, ${name}`);
      },
    },
  ],
  Header: [
    {
      title: 'Set it from anywhere',
      text: 'This page wrote its own <app-header>, so the call borrows that one.',
      run() {
        const header = setHeader({
          title: 'Order',
          subtitle: '#1042',
          onBack: () => header.close(),
          backFallback: '#top',
          actions: [
            { label: 'Search', icon: '🔍' },
            { label: 'Help', href: '#help' },
            { label: 'Share', onClick: () => toast('Link copied') },
          ],
        });
      },
    },
    {
      title: 'As on a phone',
      text: 'A centred title and a back label. Actions that do not fit move into a menu.',
      run() {
        const labels = [
          'Share',
          'Print',
          'Copy',
          'Archive',
          'Repeat the order',
          'Report a problem',
          'Ask for an invoice',
        ];
        const header = setHeader({
          title: 'Order',
          centered: true,
          backLabel: 'Orders',
          onBack: () => header.close(),
          actions: labels.map((label) => ({ label, onClick: () => toast(label) })),
        });
      },
    },
  ],
  'Your own components': [
    {
      title: 'As a tag',
      text: 'Stars is an ordinary Vue component. Any page can now write <star-rating>.',
      run({ stage }) {
        defineElement('star-rating', Stars);
        create('star-rating', {
          props: { value: 3 },
          on: { 'update:value': ({ detail }) => toast(`${detail} of 5`) },
          target: stage,
          single: true,
        });
      },
    },
    {
      title: 'As a call',
      text: 'The payload of its close event is the answer.',
      async run({ stage }) {
        // const picker = createAPI(Picker, { single: true })
        const size = await picker.open({ options: ['S', 'M', 'L'], $target: stage });
        if (size) toast(`Size ${size}`);
      },
    },
    {
      title: 'As the look of every toast',
      text: 'Pill only draws. The queue, the timers and swiping still work.',
      async run() {
        configure({ views: { toast: Pill } });
        await toast('Added to the cart', { action: { label: 'Undo' } }).closed;
        configure({ views: { toast: null } });
      },
    },
    {
      title: 'In a form',
      text: 'The form submits the field, and the button submits the form.',
      run({ stage }) {
        defineElement('star-field', Stars, { form: true });
        defineElement('send-button', Button, { form: 'button' });
        stage.innerHTML = `<form>
          <star-field name="stars" value="4"></star-field>
          <send-button>Send</send-button>
        </form>`;
        stage.onsubmit = (event) => {
          event.preventDefault();
          toast(`Sent ${new FormData(event.target).get('stars')} stars`);
        };
      },
    },
  ],
};
