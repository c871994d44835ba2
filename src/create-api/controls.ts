import { warnOnce } from '../common/errors.js';
import type { Dictionary } from '../common/types.js';

type Method = (...args: unknown[]) => unknown;

/**
 * Adds the method `name` to `instance`. It calls `run` with the component's own method of that name. The new method is
 * also returned, because it is not added if a prop or data has that name.
 */
export function addControl(
  label: string,
  instance: Dictionary,
  name: string,
  run: (own: () => void) => unknown,
): Method {
  const own = name in instance ? instance[name] : undefined;
  const isState =
    name in Object(instance.$props) ||
    name in Object(instance.$data) ||
    (name in instance && typeof own !== 'function');
  const control: Method = (...args) =>
    run(() => isState || (own as Method | undefined)?.apply(instance, args));
  if (isState)
    warnOnce(
      `${label}: "${name}" is a prop or data of the component, so the instance has no ${name}() method`,
    );
  else instance[name] = control;
  return control;
}

/** What a call returns where it can show nothing: on a server, or once its caller is destroyed. */
export function inertInstance(): Dictionary {
  const instance: Dictionary = { show: () => instance, hide: () => instance, remove() {}, $updateProps() {} };
  return instance;
}
