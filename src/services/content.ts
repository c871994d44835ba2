import { nothing, render } from 'lit/html.js';
import { isTemplateResult } from 'lit/directive-helpers.js';
import { attempt } from '../common/errors.js';
import type { Content } from '../common/content.js';
import { isNode, isText, type Rule } from '../common/options.js';

export const isContent = (value: unknown): value is Content =>
  isText(value) || isNode(value) || isTemplateResult(value);

export const CONTENT: Rule = ['text, a DOM node or an html`` template', isContent];

/** Text goes to an element as a prop. Anything else gives undefined, and is for `drawMarkup`. */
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
      render(nothing, element);
    render(isMarkup ? content : nothing, element);
  });
  drawn.set(element, isTemplateResult(content) ? textNodesIn(element) : []);
}

function textNodesIn(element: HTMLElement): Node[] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const nodes: Node[] = [];
  while (walker.nextNode()) if (walker.currentNode.nodeValue) nodes.push(walker.currentNode);
  return nodes;
}
