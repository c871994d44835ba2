import { createRoot } from 'react-dom/client';
import { confirm, loading, toast } from 'vue-element-bridge';
import 'vue-element-bridge/define';

async function save() {
  loading.show('Saving');
  const isSure = await confirm('Overwrite?');
  loading.hide();
  if (isSure) toast.success('Saved');
}

createRoot(document.querySelector('#app')!).render(
  <>
    <app-header title="Home" back onback={(event) => event.preventDefault()} />
    <button id="save" onClick={save}>
      Save
    </button>
  </>,
);
