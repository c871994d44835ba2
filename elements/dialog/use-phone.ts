// What a dialog needs on a phone: it keeps its field above the keyboard, and its toasts above the sheet.
import { onMounted, onScopeDispose, type Ref } from 'vue';
import { runAll } from '../../src/common/callbacks.js';
import { watchLayout } from '../../src/dom/fallbacks/layout.js';
import { isTextField } from '../../src/dom/keys.js';
import { pageRoot } from '../../src/dom/page/body.js';
import { followVisualViewport } from '../../src/dom/page/visual-viewport.js';
import { focusedElement } from '../../src/dom/query/focus.js';
import { isWithin } from '../../src/dom/query/tree.js';

export const isSheet = (dialog: HTMLElement): boolean =>
  dialog.classList.contains('sheet') && dialog.offsetWidth >= pageRoot().clientWidth;

export function usePhoneLayout(dialog: Readonly<Ref<HTMLDialogElement | null>>): void {
  onMounted(() => {
    const element = dialog.value!;
    const focusedField = (): HTMLElement | undefined => {
      const focused = focusedElement();
      return focused && isWithin(focused, element) && isTextField(focused) ? focused : undefined;
    };
    const showField = (): void => focusedField()?.scrollIntoView({ block: 'nearest' });
    const stops = [followVisualViewport(element, showField, () => !!focusedField())];

    if (element.classList.contains('sheet')) {
      const height = (): number => (isSheet(element) ? element.offsetHeight : 0);
      // The toasts are in a slot of the dialog, and so inherit this.
      const publish = (): void => element.style.setProperty('--_sheet-height', `${height()}px`);
      publish();
      stops.push(watchLayout(element, height, publish));
    }
    onScopeDispose(() => runAll(stops));
  });
}
