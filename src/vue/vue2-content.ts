import type Vue from 'vue2';
import type { VNode, VueConstructor } from 'vue2';
import type { VueContent } from '../common/content.js';
import { appDocument } from '../common/page.js';
import type { Cleanup } from '../common/types.js';

/** Without a caller, a vnode has the context of the component that made it. */
export const drawWithVue2 =
  (Base: VueConstructor, content: VueContent, caller: object | undefined) =>
  (container: HTMLElement): Cleanup => {
    const parent = (caller ?? (content as VNode).context) as Vue | undefined;
    const root = new Base({
      name: 'BridgeContent',
      parent,
      // Vue 2 needs one root element, and a function may give text or several.
      render: (h) =>
        h('span', { style: { display: 'contents' } }, [
          typeof content === 'function' ? content(h as never) : content,
        ] as VNode[]),
    });
    root.$mount(container.appendChild(appDocument().createElement('span')));
    return () => {
      root.$destroy();
      container.replaceChildren();
    };
  };
