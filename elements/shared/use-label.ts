import { shallowRef, useHost } from 'vue';
import { isServer } from '../../src/common/page.js';
import { label, settings } from '../../src/common/settings.js';
import type { Labels } from '../../src/common/translations.js';
import { pageRoot } from '../../src/dom/page/body.js';

let readLabel: ((name: keyof Labels) => string) | undefined;

/** Reads a built-in word, so that a render follows `configure` and `<html lang>`. */
export function useLabel(): (name: keyof Labels) => string {
  if (isServer()) {
    const { lang } = useHost()!;
    return (name) => label(name, lang);
  }
  if (readLabel) return readLabel;
  const changes = shallowRef(0);
  const changed = (): number => changes.value++;
  settings().listeners.add(changed);
  new MutationObserver(changed).observe(pageRoot(), { attributeFilter: ['lang'] });
  return (readLabel = (name) => (void changes.value, label(name)));
}
