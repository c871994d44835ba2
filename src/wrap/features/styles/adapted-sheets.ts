// Makes CSS that was written for a page work in an element.
import { memo } from '../../../common/memo.js';
import {
  adoptedBy,
  isAdoptable,
  makeSheet,
  setSelector,
  updateAdopted,
  type Sheet,
} from '../../../dom/fallbacks/sheets.js';
import { createElement } from '../../../dom/page/create-element.js';
import { documentOf } from '../../../dom/query/tree.js';
import type { UpdatingElement } from '../../feature.js';
import type { Scope, SheetMaker } from './controller.js';
import { hasImports, withImportsInlined, withoutImports } from './imports.js';
import { adaptSelector, NEEDS_ADAPTING } from './selectors.js';
import type { StyleSource } from './sources.js';
import { portableCssOf } from './urls.js';

interface Adapted {
  readonly sheets: Sheet[];
  /** Imported files that could not be read, as from another origin, and have to be linked instead. */
  readonly unread?: Promise<string[]>;
}

/**
 * The sheets are cached by document, because a constructed sheet belongs to one. Then they are cached by scope, or for
 * light DOM by tag.
 */
const caches = new WeakMap<Document, Map<string, Map<StyleSource, Adapted>>>();
const copiedRules = new WeakMap<Document, Set<string>>();

export const adaptedSheets: SheetMaker = (source, element, scope) => {
  const doc = documentOf(element);
  const byScope = memo(caches, doc, () => new Map());
  const cache = memo(
    byScope,
    scope === 'light' ? element.localName : scope,
    () => new Map<StyleSource, Adapted>(),
  );
  const { sheets, unread } = memo(cache, source, () => adapt(source, element, scope));
  void unread?.then((urls) =>
    urls.forEach((url) => link(scope === 'document' ? doc.head : element.renderRoot, url)),
  );
  return sheets;
};

function adapt(source: StyleSource, element: UpdatingElement, scope: Scope): Adapted {
  const doc = documentOf(element);
  const css = isolateTailwind(typeof source === 'string' ? source : portableCssOf(source, doc));
  const lightTag = scope === 'light' ? element.localName : undefined;
  // The user's own sheet is adopted directly where possible, so that later changes to it show. Rules that need
  // adapting go into a second sheet.
  const isAdopted =
    typeof source !== 'string' && !lightTag && !css.includes(TAILWIND_4) && isAdoptable(source, doc);

  function edit(sheet: CSSStyleSheet): void {
    const rules = rulesIn(sheet);
    copyToDocument(doc, rules);
    if (scope === 'document') return;
    for (const rule of rules.filter((each): each is CSSStyleRule => 'selectorText' in each)) {
      const selector = adaptSelector(rule.selectorText, lightTag);
      if (selector !== rule.selectorText) setSelector(rule, selector);
      else if (isAdopted) rule.style.cssText = '';
    }
  }

  if (isAdopted) {
    copyToDocument(doc, rulesIn(source));
    // Where the document has it too, the element inherits its variables, and they stay live as well.
    const isEnough = scope === 'document' || !NEEDS_ADAPTING.test(css) || adoptedBy(doc).includes(source);
    return { sheets: isEnough ? [source] : [makeSheet(doc, css, { edit }), source] };
  }
  if (!hasImports(css)) {
    const needsEdit = lightTag || NEEDS_ADAPTING.test(css) || /@font-face|@property/.test(css);
    return { sheets: [makeSheet(doc, css, { edit: needsEdit ? edit : undefined })] };
  }
  const inlined = withImportsInlined(css, element.baseURI);
  const later = inlined.then((result) => isolateTailwind(result.css));
  return {
    sheets: [makeSheet(doc, withoutImports(css), { edit, later })],
    unread: inlined.then(({ unread }) => unread),
  };
}

const rulesIn = ({ cssRules }: { cssRules?: CSSRuleList }): CSSRule[] =>
  [...(cssRules ?? [])].flatMap((rule) => [rule, ...rulesIn(rule as CSSGroupingRule)]);

/** Browsers ignore `@font-face` and `@property` in a shadow root. */
function copyToDocument(doc: Document, rules: CSSRule[]): void {
  const known = memo(copiedRules, doc, () => new Set());
  const fresh = rules
    .filter((rule) => /^CSS(FontFace|Property)Rule$/.test(rule.constructor.name) && !known.has(rule.cssText))
    .map(({ cssText }) => cssText);
  for (const css of fresh) known.add(css);
  if (fresh.length) updateAdopted(doc, (current) => [...current, makeSheet(doc, fresh.join(''))]);
}

const TAILWIND_4 = '--tw4-';

/**
 * Tailwind 4 registers its `--tw-*` variables for the whole page, with strict types. That would break a page on
 * Tailwind 3, so they are renamed.
 */
const isolateTailwind = (css: string): string =>
  /@property\s+--tw-/.test(css) ? css.replace(/([^\\][\s;{(,:])--tw-/g, `$1${TAILWIND_4}`) : css;

function link(parent: ParentNode, href: string): void {
  if ([...parent.querySelectorAll('link')].some((each) => each.href === href)) return;
  parent.append(Object.assign(createElement('link'), { rel: 'stylesheet', href }));
}
