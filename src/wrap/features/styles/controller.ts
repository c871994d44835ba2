import { memo } from '../../../common/memo.js';
import {
  adoptedBy,
  setAdopted,
  updateAdopted,
  type Sheet,
  type SheetRoot,
} from '../../../dom/fallbacks/sheets.js';
import { documentOf, rootOf } from '../../../dom/query/tree.js';
import { styleRootOf } from '../../../dom/styles/style-root.js';
import type { Controller, Host, UpdatingElement } from '../../feature.js';
import { placeBeforeParent } from './order.js';
import { forgetStyles, stylesOf, styleSourcesOf, type StyleSource } from './sources.js';

/** Where a sheet is to apply: in the element's shadow root, in its light DOM, or in the whole document. */
export type Scope = 'shadow' | 'light' | 'document';

/** The sheets for one source, which are parsed once and shared. */
export type SheetMaker = (source: StyleSource, element: UpdatingElement, scope: Scope) => Sheet[];

type StyledHost = Host<{ styles?: StyleSource | readonly StyleSource[]; shareStyles?: boolean }>;

/** Puts `sheets` after what others have adopted into `root`. */
function adoptLast(root: SheetRoot, sheets: Sheet[], dropped: Sheet[]): void {
  updateAdopted(root, (current) => [
    ...current.filter((sheet) => !sheets.includes(sheet) && !dropped.includes(sheet)),
    ...sheets,
  ]);
}

function hasAll(root: SheetRoot, sheets: Sheet[]): boolean {
  const current = adoptedBy(root);
  return sheets.every((sheet) => current.includes(sheet));
}

/** Keeps one element's sheets in cascade order: children's, their parents', the `styles` option. */
export class Styles implements Controller {
  /** The components rendered so far, each before its parent. */
  #components: object[] = [];
  #inShadow: Sheet[] | undefined;
  #inPage: Sheet[] | undefined;

  constructor(private readonly sheetsFor: SheetMaker) {}

  /** This runs at each connection, because the element may be in another document or tree now. */
  hostConnected(host: StyledHost): void {
    const { component } = host.definition;
    if (component && !this.#components.length) this.#components = [component];
    this.#adopt(host);
  }

  componentAppears(host: StyledHost, component: object, parent?: object): void {
    if (placeBeforeParent(this.#components, component, parent) && stylesOf(component).length)
      this.#adopt(host);
  }

  redefined(host: StyledHost): void {
    this.componentEdited(host);
  }

  componentEdited(host: StyledHost): void {
    forgetStyles();
    this.#adopt(host, true);
  }

  didUnmount(): void {
    this.#components = [];
  }

  #adopt({ element, definition }: StyledHost, isEdit = false): void {
    if (!element.isConnected || !documentOf(element).defaultView) return;
    const { isLight, options } = definition;
    const sources = styleSourcesOf(definition, this.#components);
    const sheetsIn = (scope: Scope): Sheet[] =>
      sources.flatMap((source) => this.sheetsFor(source, element, scope));

    if (!isLight) {
      const [root, sheets] = [element.renderRoot as ShadowRoot, sheetsIn('shadow')];
      // Reading the list is slow, and a new shadow root has none, unless it came filled from a server.
      if (this.#inShadow || root.firstChild) adoptLast(root, sheets, this.#inShadow ?? []);
      else setAdopted(root, sheets);
      // A copy uses less memory than an array that has grown by `push`.
      this.#inShadow = sheets.slice();
    }
    if (!isLight && !options.shareStyles) return;

    // Other elements rely on these roots too, so only an edit takes anything away.
    const shared = new Map<SheetRoot, Sheet[]>();
    if (options.shareStyles) shared.set(styleRootOf(element), sheetsIn('document'));
    if (isLight) memo(shared, rootOf(element), () => []).push(...sheetsIn('light'));
    for (const [root, sheets] of shared) {
      if (isEdit) adoptLast(root, sheets, this.#inPage ?? []);
      else if (!hasAll(root, sheets)) adoptLast(root, sheets, []);
    }
    this.#inPage = [...shared.values()].flat();
  }
}
