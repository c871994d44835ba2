'use client';
import { useEffect, useRef, useState } from 'react';
import 'vue-element-bridge/define';

export default function Page() {
  const [isOpen, setOpen] = useState(true);
  const dialog = useRef(null);
  useEffect(() => {
    const controller = new AbortController();
    dialog.current.addEventListener('close', () => setOpen(false), controller);
    document.title = 'Hydrated';
    return () => controller.abort();
  }, []);

  return (
    <main>
      <app-header title="Home">
        <b slot="end">Me</b>
      </app-header>
      <p id="state">{isOpen ? 'Open' : 'Closed'}</p>
      <app-dialog ref={dialog} open={isOpen} title="Edit" />
    </main>
  );
}
