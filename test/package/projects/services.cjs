// What has to work in any test runner, on either Vue. `mount` installs the plugin and returns the component's instance.
module.exports = ({
  it,
  expect,
  afterEach,
  timers,
  library,
  testing: { answer, reset, shown },
  mount,
  h,
}) => {
  const textOf = (element) =>
    [...element.shadowRoot.children]
      .filter((each) => each.localName !== 'style')
      .map((each) => each.textContent)
      .join('');
  afterEach(() => {
    reset();
    timers.useRealTimers();
  });

  it('shows a header, a toast and loaders, and settles their handles', async () => {
    const vm = mount({ template: '<form><input name="title"></form>' });
    const handles = [
      vm.$setHeader('Home'),
      vm.$toast('Hi'),
      vm.$loading('Wait'),
      vm.$loading({ target: vm.$el, text: 'Part' }),
    ];
    expect(shown()).toEqual({
      header: { title: 'Home', subtitle: '' },
      toasts: [{ message: 'Hi', type: 'default', title: '' }],
      loaders: [{ text: 'Wait' }, { text: 'Part' }],
      dialogs: [],
    });
    await Promise.all(handles.map(({ element }) => element.updateComplete));
    expect(handles.map(({ element }) => textOf(element).trim())).toEqual(['Home', 'Hi', 'Wait', 'Part']);
    reset();
    await Promise.all(handles.map(({ closed }) => closed));
  });

  for (const clock of ['useRealTimers', 'useFakeTimers']) {
    it(`answers dialogs after ${clock}()`, async () => {
      timers[clock]();
      const vm = mount({ template: '<p></p>' });
      let results;
      const ask = async () => [
        await vm.$confirm('A'),
        await vm.$prompt('B', { validate: (text) => !text && 'Required' }),
        await vm.$alert('C'),
      ];
      void ask().then((all) => (results = all));
      for (const value of [true, '', 'Ann', true]) await answer(value);
      expect(results).toEqual([true, 'Ann', undefined]);
      await expect(answer(true)).rejects.toThrow(/no dialog/);
    });
  }

  it('shows vnodes, and answers a choice and onOk', async () => {
    const vm = mount({ template: '<p></p>' });
    vm.$toast(h(vm, 'b', 'Bold'), { countdown: true, icon: '!' });
    vm.$loading({ bar: true });
    const chosen = vm.$bridge.choose('Which?', ['A', { label: 'B', value: 7 }]);
    await answer(7);
    const asked = vm.$prompt('Mail?', { input: { type: 'email' }, onOk: async (mail) => mail === 'a@b.c' });
    for (const mail of ['nope', 'x@y.z', 'a@b.c']) await answer(mail);
    expect([shown().toasts[0].message, await chosen, await asked]).toEqual(['Bold', 7, 'a@b.c']);
  });

  it('runs out of fake timers, with v-loading on', async () => {
    timers.useFakeTimers();
    const vm = mount({ template: '<p v-loading="true"></p>' });
    const { closed } = vm.$toast('Hi');
    await timers.runAllTimersAsync();
    expect([await closed, shown().loaders.length]).toEqual(['timeout', 1]);
  });

  it('renders tags, and calls', async () => {
    const Card = {
      name: 'card',
      props: { count: Number },
      render() {
        return h(this, 'p', String(this.count + 1));
      },
      styles: [':root { color: green }'],
    };
    library.defineElement('my-card', Card, { pageStyles: true });
    const holder = document.body.appendChild(document.createElement('div'));
    holder.innerHTML = '<my-card count="2">Child</my-card><app-dialog open title="Edit"></app-dialog>';
    await Promise.all([...holder.children].map((each) => each.updateComplete));
    expect([...holder.children].map(textOf)).toEqual(['3', 'Edit']);
    expect(library.createAPI(Card).create({ count: 4 }).$el.textContent).toBe('5');
    holder.remove();
  });
};
