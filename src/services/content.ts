import type { Content } from '../common/content.js';
import { attempt } from '../common/errors.js';
import { memo } from '../common/memo.js';
import { isNode, isText, type Rule } from '../common/options.js';
import { pageDocument } from '../common/page.js';
import { skipTurboMorphs } from '../dom/lifecycle/morphs.js';
import { isTemplateResult, nothing, renderContent } from '../dom/lit/index.js';
import { createElement } from '../dom/page/create-element.js';

/** The strings of a real template are an array with a `raw` member, which JSON cannot describe. */
function isTemplate(value: unknown): boolean {
  if (!isTemplateResult(value)) return false;
  const { strings, _$litType$: compiled } = value as { strings?: unknown; _$litType$: unknown };
  const parts = strings ?? (compiled as { h?: unknown } | null)?.h;
  return Array.isArray(parts) && 'raw' in parts;
}

export const isContent = (value: unknown): value is Content =>
  isText(value) || isNode(value) || isTemplate(value);

export const CONTENT: Rule = [
  'text, a DOM node, an html`` template, a vnode or a function that gives one',
  isContent,
];

/** The content as a string, for a prop. Undefined for a node or a template, which `drawMarkup` shows. */
export const textOf = (content: Content | undefined): string | undefined =>
  isText(content) ? String(content) : undefined;

/** The text nodes that each element had when it was last drawn. */
const drawn = new WeakMap<HTMLElement, Node[]>();

/** Draws a node or template as the children of `element`, where the page's CSS applies to it. */
export function drawMarkup(element: HTMLElement | null, content: Content | undefined): void {
  const isMarkup = typeof content === 'object';
  if (!element || !(isMarkup || drawn.has(element))) return;
  attempt(() => {
    // A browser's translation replaces text nodes, and Lit would go on writing to the old ones.
    if (isTemplateResult(content) && drawn.get(element)?.some((text) => !element.contains(text)))
      renderContent(nothing, element);
    renderContent(isMarkup ? content : nothing, element);
  });
  drawn.set(element, isTemplateResult(content) ? textNodesIn(element) : []);
}

function textNodesIn(element: HTMLElement): Node[] {
  const walker = pageDocument().createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: Node[] = [];
  while (walker.nextNode()) if (walker.currentNode.nodeValue) nodes.push(walker.currentNode);
  return nodes;
}

function createSlotHolder(slot: string): HTMLElement {
  const holder = Object.assign(createElement('span'), { slot });
  skipTurboMorphs(holder);
  return holder;
}

const holders = new WeakMap<HTMLElement, Map<string, HTMLElement>>();

/** Draws any content as a child of `element`, in a named slot. Undefined removes it. */
export function drawInSlot(element: HTMLElement | null, slot: string, content: Content | undefined): void {
  if (!element || (content === undefined && !holders.has(element))) return;
  const bySlot = memo(holders, element, () => new Map<string, HTMLElement>());
  const holder = memo(bySlot, slot, () => createSlotHolder(slot));
  attempt(() => renderContent(content ?? nothing, holder));
  // It goes first, because Lit treats every node after its marker as its own.
  if (content === undefined) holder.remove();
  else if (holder.parentNode !== element) element.prepend(holder);
}
