// Works on the `selectorText` of the CSSOM, which is valid, and has no comments.

/** Vue's mark for `:slotted()`, and its mark for a scoped style. */
const SLOTTED = /\[data-v-[\w-]+-s\]/;
const SCOPED = /\[data-v-[\w-]+\]/g;

/** Whether CSS may have a selector that means something else in a shadow root. */
export const NEEDS_ADAPTING = /:root|\[data-v-[\w-]+-s\]|\]:host|:host\[/;

const TOKEN = /\\.|"(?:\\.|[^"\\])*"|::?[\w-]+|[^]/g;

/** Splits at `separator`, outside of all brackets and strings, and keeps the separators. */
function split(selector: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const token of selector.match(TOKEN) ?? []) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    if (!depth && separator.test(token)) parts.push(token, '');
    else parts[parts.length - 1] += token;
  }
  return parts;
}

function splitPseudoElement(compound: string): [subject: string, pseudoElement: string] {
  const [subject, ...rest] = split(compound, /^::/);
  return [subject!, rest.join('')];
}

/** `:root.dark` gives `:host(.dark)`. A scoped style's mark is dropped, since the host does not have it. */
function rootAsHost(compound: string): string {
  const [subject, pseudoElement] = splitPseudoElement(compound);
  const [before, found, ...after] = split(subject, /^:(root|host)$/);
  if (!found) return compound.replace(TOKEN, (token) => (token === ':root' ? ':host' : token));
  if (found === ':host') return subject.replace(SCOPED, '') + pseudoElement;
  const conditions = (before!.replace(/^html/, '') + after.join('')).replace(SCOPED, '');
  return (conditions ? `:host(${conditions})` : ':host') + pseudoElement;
}

const hostAsTag = (compound: string, tag: string): string =>
  compound.replace(TOKEN, (token, at: number) => {
    if (token !== ':host') return token;
    return compound[at + token.length] === '(' ? `${tag}:is` : tag;
  });

/** Vue marks the `<slot>`, or in light DOM the outlet, but cannot mark the page's children in it. */
function throughSlot(compound: string, isLight: boolean): string {
  const [mark] = SLOTTED.exec(compound) ?? [];
  if (!mark) return compound;
  const [subject, pseudoElement] = splitPseudoElement(compound.replace(mark, ''));
  const child = subject || '*';
  return (isLight ? `${mark} > bridge-slot > ${child}` : `${mark}::slotted(${child})`) + pseudoElement;
}

/**
 * Adapts `selectors` for use inside an element. With `lightTag`, the element has no shadow root, and that tag replaces
 * `:host`.
 */
export function adaptSelector(selectors: string, lightTag?: string): string {
  if (!lightTag && !NEEDS_ADAPTING.test(selectors)) return selectors;
  const adapted = split(selectors, /^,$/)
    .filter((part) => part !== ',')
    .flatMap((selector) => {
      const compounds = split(selector.trim(), /^[ >+~]$/)
        .map(rootAsHost)
        .map((compound) => (lightTag ? hostAsTag(compound, lightTag) : compound));
      const plain = compounds.join('');
      // Nothing may follow `::slotted()`.
      const slotted = [...compounds.slice(0, -1), throughSlot(compounds.at(-1)!, !!lightTag)].join('');
      return slotted === plain ? plain : [plain, slotted];
    });
  return adapted.join(', ');
}
