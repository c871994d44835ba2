import { isOptions } from '../common/options.js';
import { Box, type Action, type BoxOptions } from './box.js';
import { optionsOf, type Kit } from './kit.js';

/** The action, or where there is a field `{ value, action }`. The kits' own types say both at once. */
export type BoxResult = Action & { value: string; action: Action };

type Shortcut = (
  message: unknown,
  title?: string | BoxOptions | null,
  options?: BoxOptions | null,
  context?: object | null,
) => Promise<BoxResult>;

export interface MessageBoxes extends Record<'alert' | 'confirm' | 'prompt', Shortcut> {
  /** The second argument is Element UI's title or callback, or Element Plus's app context. */
  (options: BoxOptions | string | object, second?: unknown): Promise<BoxResult>;
  close(): void;
  setDefaults(defaults: BoxOptions): void;
}

const DEFAULTS: BoxOptions = {
  showConfirmButton: true,
  showClose: true,
  closeOnClickModal: true,
  closeOnPressEscape: true,
  closeOnHashChange: true,
};

const KINDS: Record<string, BoxOptions> = {
  alert: { closeOnPressEscape: false, closeOnClickModal: false },
  confirm: { showCancelButton: true },
  prompt: { showCancelButton: true, showInput: true, isPrompt: true },
};

export function messageBoxesFor(kit: Kit): MessageBoxes {
  const open = new Set<Box>();
  let defaults: BoxOptions = {};

  function show(given: unknown, second?: unknown): Promise<BoxResult> {
    const options: BoxOptions = {
      ...DEFAULTS,
      inputValue: kit.isPlus ? '' : null,
      ...defaults,
      ...optionsOf<BoxOptions>('MessageBox()', given),
    };
    if (typeof second === 'string') options.title = second;
    let settle: (action: Action) => void;
    // Outside the promise, so that a bad option throws.
    const box = new Box(kit, options, isOptions(second) ? second : undefined, (action) => settle(action));
    open.add(box);
    void box.closed.then(() => open.delete(box));

    return new Promise((resolve, reject) => {
      settle = (action) => {
        const { showInput, inputValue: value, callback, distinguishCancelAndClose } = options;
        const result = showInput ? { value, action } : action;
        // With a callback among the options, the promise never settles.
        if (callback) return void callback((kit.isPlus ? result : action) as never, box.instance);
        if (typeof second === 'function') second(...(showInput ? [value, action] : [action]));
        if (action === 'confirm') resolve(result as BoxResult);
        else reject(distinguishCancelAndClose || !kit.isPlus ? action : 'cancel');
      };
    });
  }

  const shortcut =
    (kind: string): Shortcut =>
    (message, title, options, context) =>
      isOptions(title)
        ? show({ message, ...KINDS[kind], ...title }, context ?? options)
        : show({ message, title, ...KINDS[kind], ...options }, context);

  return Object.assign(show, {
    alert: shortcut('alert'),
    confirm: shortcut('confirm'),
    prompt: shortcut('prompt'),
    close: () => open.forEach((box) => box.close()),
    setDefaults: (given: BoxOptions) => void (defaults = given),
  });
}
