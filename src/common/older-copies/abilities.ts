// A page may load several releases of the library. The first copy that needs a shared object creates it, so today's
// code may be calling an older object. Everything that we do about that is in this folder.
import { warnOnce } from '../errors.js';
import { Owner } from '../owner.js';
import { labelsIn, type Labels } from '../translations.js';

/**
 * The options that each shared object has gained since the first release. An object lists the ones that it supports
 * as `serves`; the first release has no such list. Add a name here when a shared object gains an option.
 */
export const ADDED_OPTIONS = {
  setHeader: [
    'backFallback',
    'icon',
    'disabled',
    'href',
    'backLabel',
    'centered',
    'props',
    'views',
    'header',
  ],
  toast: ['icon', 'group', 'countdown', 'props', 'views'],
  loading: ['bar', 'props', 'views'],
  dialog: ['id', 'box'],
};

/** These also need today's element, and an older copy may have registered the tag without making the shared object. */
const ELEMENT_OPTIONS = ['backLabel', 'centered', 'props', 'views'];

/** What today's shared object for `call` supports, when it draws with elements of the class `Element`. */
export const optionsServedWith = (
  call: keyof typeof ADDED_OPTIONS,
  Element: { prototype: object } | undefined,
): string[] =>
  !Element || 'hasView' in Element.prototype
    ? ADDED_OPTIONS[call]
    : ADDED_OPTIONS[call].filter((name) => !ELEMENT_OPTIONS.includes(name));

interface SharedObject {
  readonly serves?: readonly string[];
}

/** Returns `options` without those that `shared` is too old for, and warns about each of them. */
export function supportedOptions<Options extends object>(
  call: keyof typeof ADDED_OPTIONS,
  shared: SharedObject,
  options: Options,
): Options {
  const unsupported = ADDED_OPTIONS[call].filter(
    (name) => name in Object(options) && !shared.serves?.includes(name),
  );
  if (!unsupported.length) return options;
  const supported = { ...options };
  for (const name of unsupported as (keyof Options & string)[]) {
    if (options[name])
      warnOnce(
        `${call}(): "${name}" has no effect, since an older copy of the library on this page shows these`,
      );
    delete supported[name];
  }
  return supported;
}

/** The static members by which the dialog's class tells other copies what it supports. */
export const DIALOG_ABILITIES = { servesChoices: true, servesBoxes: true };

/** The first release's dialog would skip `onOk` and `input`, and show no choices. The second has no message boxes. */
export const isDialogTooOld = (
  Dialog: object,
  { onOk, input, choices, box }: Partial<Record<'onOk' | 'input' | 'choices' | 'box', unknown>>,
): boolean =>
  box ? !('servesBoxes' in Dialog) : !('servesChoices' in Dialog) && !!(onOk || input || choices);

/** Today's dialog is registered under this name where an older one has the usual tag. */
export const NEWER_DIALOG = 'newer-dialog';

/** The first release's header does not measure itself, so its height is calculated. */
export const UNMEASURED_HEADER_HEIGHT = 'calc(var(--bridge-header-height,3.5rem) + env(safe-area-inset-top))';

/** The first release changes a label without adding its name to `givenLabels`. It also lacks the newer labels. */
export const isLabelChanged = (labels: Labels, name: keyof Labels): boolean =>
  name in labels && labels[name] !== labelsIn('en')[name];

/** Warns if `element` comes from a release that cannot behave as Element UI or Element Plus does. */
export function checkKitSupport(element: Element): void {
  if (!('hasView' in element || 'servesBoxes' in element.constructor))
    warnOnce(
      "an older copy of the library on this page shows Element's calls, so they behave as our own calls do; upgrade that copy",
    );
}

/** Whether `owner` has loaders open. An older release cannot answer this, so we assume that it has. */
export const hasCallsOf = (loaders: { callsOf?(owner: Owner): unknown[] }, owner: Owner): boolean =>
  loaders.callsOf?.(owner).length !== 0;
