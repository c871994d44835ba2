import { STAYED_OPEN, type Question } from '../../elements/dialog/types.js';
import { runAll, soon } from '../common/callbacks.js';
import { describe, failure, refuse } from '../common/errors.js';
import { isServer, pageDocument } from '../common/page.js';
import { CONNECTED, DISCONNECTED } from '../dom/lifecycle/connection.js';
import { listen } from '../dom/listen.js';
import { madeByCalls, type BuiltInElement } from './built-ins.js';
import { afterRealTime } from './real-time.js';

const MAX_WAIT_MS = 1000;

const topDialog = (): BuiltInElement | undefined => madeByCalls('dialog').at(-1);

const partOf = <Part extends HTMLElement>(dialog: HTMLElement, name: string): Part | null =>
  dialog.shadowRoot!.querySelector<Part>(`[part~=${name}]`);

/** Long enough for every promise and render that is under way. */
const nextTask = (): Promise<void> => new Promise((resolve) => afterRealTime(0, resolve));

const waitForDialog = (): Promise<void> =>
  new Promise((resolve, reject) => {
    const stops = [
      // A call marks its element as managed just after connecting it, so wait a microtask.
      listen(pageDocument(), CONNECTED, () => soon(() => topDialog() && (runAll(stops), resolve())), true),
      afterRealTime(MAX_WAIT_MS, () => {
        runAll(stops);
        reject(failure('answer(): no dialog is open, and none opened within a second'));
      }),
    ];
  });

/** Does what a user would do before pressing a button, and returns that button. */
function prepare(dialog: HTMLElement, { kind, choices }: Question, value: unknown): HTMLElement {
  if (kind === 'alert') return partOf(dialog, 'ok')!;
  const index = choices?.findIndex((choice) => Object.is(choice.value, value)) ?? -1;
  if (index >= 0 && !choices![index]!.disabled)
    return dialog.shadowRoot!.querySelectorAll<HTMLElement>('[part=choice]')[index]!;
  if (choices && value !== null)
    refuse(`answer(): ${describe(value)} is the value of no choice that can be chosen`);
  if (value === false || value === null) return partOf(dialog, 'cancel')!;
  if (kind === 'prompt' && typeof value === 'string') {
    const input = partOf<HTMLInputElement>(dialog, 'input')!;
    input.value = value;
    input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  } else if (value !== true) {
    refuse(
      `answer(): a ${kind} takes ${kind === 'prompt' ? 'text or null' : 'true or false'}; got ${describe(value)}`,
    );
  }
  return partOf(dialog, 'ok')!;
}

/**
 * Answers the top dialog as a user would, waiting up to a second for one. Resolves once its caller has the result, or
 * once the dialog has refused the answer and stays open.
 * @example await answer(true);
 */
export async function answer(value?: unknown): Promise<void> {
  if (isServer())
    throw failure('answer(): there is no document, and so no dialog; run the test in jsdom or happy-dom');
  while (!topDialog()) await waitForDialog();
  const dialog = topDialog()!;
  await dialog.updateComplete;
  if (dialog !== topDialog()) return answer(value);

  if (partOf(dialog, 'ok')?.hasAttribute('aria-disabled'))
    throw failure('answer(): the dialog is still busy with an earlier answer');
  const button = prepare(dialog, dialog.question!, value);
  await new Promise<void>((resolve) => {
    const stop = listen(dialog, `${DISCONNECTED} ${STAYED_OPEN}`, () => (stop(), resolve()));
    button.click();
  });
  await nextTask();
}
