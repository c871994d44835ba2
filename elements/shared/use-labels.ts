import { shallowRef, type Ref } from 'vue';
import { settings, type Labels } from '../../src/common/settings.js';

let labels: Ref<Labels> | undefined;

/** The built-in words, following `configure`. */
export function useLabels(): Ref<Labels> {
  if (labels) return labels;
  const current = (labels = shallowRef(settings().labels));
  settings().listeners.add(() => (current.value = settings().labels));
  return current;
}
