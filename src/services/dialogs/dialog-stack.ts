import type { Choice } from '../../../elements/dialog/types.js';
import { describe, refuse } from '../../common/errors.js';
import { ADDED_OPTIONS } from '../../common/older-copies/abilities.js';
import { Owner } from '../../common/owner.js';
import type { Handle } from '../handle.js';
import { OpenDialog } from './open-dialog.js';
import type { DialogRequest, DialogState } from './options.js';

/** The page's dialogs. */
export class DialogStack {
  readonly serves = ADDED_OPTIONS.dialog;
  readonly #open = new Set<OpenDialog>();

  ask(request: DialogRequest, owner?: Owner): Handle<DialogState, unknown> {
    const dialog = this.#findDuplicate(request) ?? new OpenDialog(request);
    this.#open.add(dialog);
    const { handle } = dialog.add(request, owner);
    void handle.closed.then(() => dialog.element || this.#open.delete(dialog));
    return handle;
  }

  #findDuplicate({ kind, state: { id }, choices }: DialogRequest): OpenDialog | undefined {
    const duplicate = [...this.#open].find(
      (dialog) => id !== undefined && dialog.element && dialog.id === id,
    );
    if (duplicate && duplicate.request.kind !== kind)
      refuse(
        `${kind}(): the id ${describe(id)} belongs to an open ${duplicate.request.kind}(), whose answer would not fit`,
      );
    const labelsOf = (list: Choice[] | undefined): string => JSON.stringify(list?.map(({ label }) => label));
    if (duplicate && labelsOf(choices) !== labelsOf(duplicate.request.choices))
      refuse(`choose(): the id ${describe(id)} belongs to an open choose() with other choices`);
    return duplicate;
  }
}
