import { onCloseAll } from '../common/close-all.js';
import { isOptions } from '../common/options.js';
import type { Cleanup } from '../common/types.js';
import type { Action, BoxInstance, BoxOptions } from './box-options.js';
import { Box } from './box.js';
import { readKitOptions, warnOfIgnored, type LooseOptions, type Kit } from './kit.js';

/** The action, or where there is a field `{ value, action }`. The kits' own types say both at once. */
export type BoxResult = Action & { value: string; action: Action };

type Shortcut = (
  message: unknown,
  title?: string | LooseOptions<BoxOptions> | null,
  options?: LooseOptions<BoxOptions> | null,
  context?: object | null,
) => Promise<BoxResult>;

export interface MessageBoxes extends Record<'alert' | 'confirm' | 'prompt', Shortcut> {
  /** The second argument is Element UI's title or callback, or Element Plus's app context. */
  (options: LooseOptions<BoxOptions> | string, second?: unknown): Promise<BoxResult>;
  close(): void;
  setDefaults(defaults: LooseOptions<BoxOptions>): void;
  /** The app context of vnodes, in Element Plus. */
  _context?: object | null;
}

const DEFAULTS: BoxOptions = {
  showConfirmButton: true,
  showClose: true,
  closeOnClickModal: true,
  closeOnPressEscape: true,
  closeOnHashChange: true,
};

const KINDS: Record<string, BoxInstance> = {
  alert: { closeOnPressEscape: false, closeOnClickModal: false },
  confirm: { showCancelButton: true },
  prompt: { showCancelButton: true, showInput: true, isPrompt: true },
};

export function messageBoxesFor(kit: Kit): MessageBoxes {
  const open = new Set<Box>();
  /** Element UI shows one box at a time. */
  const waiting: (() => void)[] = [];
  let defaults: object = {};
  let stopCloseAll: Cleanup | undefined;

  function show(given: unknown, second?: unknown): Promise<BoxResult> {
    const options: BoxInstance = {
      ...DEFAULTS,
      inputValue: kit.isPlus ? '' : null,
      ...defaults,
      ...readKitOptions<BoxInstance>(given),
    };
    if (typeof second === 'string') options.title = second;
    warnOfIgnored('MessageBox()', options, ['appendTo', 'draggable']);

    return new Promise((resolve, reject) => {
      function settle(action: Action, instance: BoxInstance): void {
        const { showInput, inputValue: value, callback, distinguishCancelAndClose } = options;
        const result = showInput ? { value, action } : action;
        // With a callback among the options, the promise never settles.
        if (callback) return void callback((kit.isPlus ? result : action) as never, instance);
        if (typeof second === 'function') second(...(showInput ? [value, action] : [action]));
        if (action === 'confirm') resolve(result as BoxResult);
        else reject(distinguishCancelAndClose || !kit.isPlus ? action : 'cancel');
      }

      function start(): void {
        const box: Box = new Box(kit, options, isOptions(second) ? second : boxes._context, (action) =>
          settle(action, box.instance),
        );
        open.add(box);
        void box.closed.then(() => open.delete(box) && showNext());
      }

      if (kit.isPlus || !open.size) return start();
      waiting.push(start);
      stopCloseAll ??= onCloseAll(close);
    });
  }

  function showNext(): void {
    if (!open.size) waiting.shift()?.();
    if (waiting.length) return;
    stopCloseAll?.();
    stopCloseAll = undefined;
  }

  function close(): void {
    waiting.length = 0;
    open.forEach((box) => box.close());
    open.clear();
    showNext();
  }

  const shortcut =
    (kind: string): Shortcut =>
    (message, title, options, context) =>
      isOptions(title)
        ? show({ message, title: '', ...KINDS[kind], ...title }, context ?? options)
        : show({ message, title: title === undefined ? '' : title, ...KINDS[kind], ...options }, context);

  const boxes: MessageBoxes = Object.assign(show, {
    alert: shortcut('alert'),
    confirm: shortcut('confirm'),
    prompt: shortcut('prompt'),
    close,
    setDefaults: (given: object) => void (defaults = given),
  });
  return boxes;
}
