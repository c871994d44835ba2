import { onScopeDispose, shallowRef, useHost, type Ref } from 'vue';
import { after } from '../../src/dom/page/timer.js';

/** How long screen readers may take to notice a live region. */
export const REGION_NOTICED_MS = 100;

/**
 * Screen readers skip text that arrives together with its live region. This key changes once the region
 * has been noticed, so that an element with that key is inserted anew, and read out.
 */
export function useRepeatKey(): Ref<number> {
  const key = shallowRef(0);
  const host = useHost()!;
  // Skip it while a control in the content has the focus. That control would lose it, and the user has already found
  // the text.
  onScopeDispose(after(REGION_NOTICED_MS, () => host.querySelector(':focus') || key.value++));
  return key;
}
