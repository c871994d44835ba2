// A sub-app with no bundler and no copy of the library. It calls the shell's.
(() => {
  const api = () => window.createApi ?? parent.createApi;
  function mount({ container } = {}) {
    const root = (container ?? document).querySelector('#plain-root');
    root.innerHTML =
      '<p id="plain"><button class="toast">toast</button><button class="confirm">confirm</button><output></output></p>';
    root.querySelector('.toast').onclick = () => api().toast('Hi from plain', { duration: 0 });
    root.querySelector('.confirm').onclick = async () => {
      root.querySelector('output').textContent = await api().confirm('Sure?');
    };
  }
  if (window.__POWERED_BY_WUJIE__ || window.__MICRO_APP_ENVIRONMENT__ || location.search === '?framed')
    mount();
  else
    window.plain = {
      bootstrap: async () => {},
      mount: async (props) => mount(props),
      unmount: async () => {},
    };
})();
