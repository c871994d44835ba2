// The shell has no Vue, so it loads the global script. With Vue 3, `import 'vue-element-bridge/define'` does the same.
import 'vue-element-bridge/global';
import { loadMicroApp } from 'qiankun';

for (const checkbox of document.querySelectorAll('input')) {
  const { name } = checkbox;
  const app = loadMicroApp({ name, entry: `/${name}/`, container: `#${name}` });
  let lastStep = app.mountPromise;
  checkbox.addEventListener('change', () => {
    const { checked } = checkbox;
    lastStep = lastStep.then(() => (checked ? app.mount() : app.unmount()));
  });
}
