import { warnOnce } from '../../common/errors.js';
import { memo } from '../../common/memo.js';
import { isServer, pageDocument } from '../../common/page.js';
import type { Cleanup } from '../../common/types.js';
import {
  cssTextOf,
  makeSheet,
  FALLBACK_STYLE,
  updateAdopted,
  type Sheet,
} from '../../dom/fallbacks/sheets.js';
import { documentOf } from '../../dom/query/tree.js';
import { pageStyleNodes, watchPageStyles, type StyleNode } from '../../dom/styles/page-sheets.js';
import { styleRootOf } from '../../dom/styles/style-root.js';
import type { Controller, Feature, Host } from '../feature.js';

export interface PageStylesOptions {
  /**
   * Mirrors the page's stylesheets: all of them, or those whose `<style>` or `<link>` matches a selector.
   * @default false
   */
  pageStyles?: boolean | string;
}

/** A `<style>` gets a new sheet when its text changes, so the copies are cached by sheet and by `media`. */
const copies = new WeakMap<CSSStyleSheet, Map<string, Sheet>>();

/** Prefer the node's text, because rules that are read back from the CSSOM can lose a shorthand that uses `var()`. */
const cssOf = ({ textContent, sheet }: StyleNode): string => textContent || cssTextOf(sheet!);

const copyOf = (node: StyleNode): Sheet =>
  memo(
    memo(copies, node.sheet!, () => new Map()),
    node.media,
    (media) => makeSheet(documentOf(node), cssOf(node), { media }),
  );

/** A file is linked again, not copied: the browser shares it, and knows its origin, imports and base URL. */
const needsNode = (node: StyleNode): boolean =>
  node.localName === 'link' || !!node.textContent?.includes('@import');

/** Changes when a clone of `node` would. */
const versionOf = (node: StyleNode): string => `${node.media} ${'href' in node ? node.href : cssOf(node)}`;

function cloneOf(node: StyleNode): StyleNode {
  const clone = Object.assign(node.cloneNode() as StyleNode, { nonce: node.nonce });
  if (node.localName === 'style') clone.textContent = cssOf(node);
  return clone;
}

class Mirror implements Controller<PageStylesOptions> {
  #adopted: Sheet[] = [];
  #clones = new Map<StyleNode, { clone: StyleNode; version: string }>();
  #stop: Cleanup | undefined;

  hostConnected(host: Host<PageStylesOptions>): void {
    this.#stop = watchPageStyles(styleRootOf(host.element), () => this.#mirror(host));
    this.#mirror(host);
  }

  hostDisconnected(): void {
    this.#stop?.();
  }

  #mirror({ element, definition }: Host<PageStylesOptions>): void {
    const { pageStyles } = definition.options;
    const root = element.renderRoot as ShadowRoot;
    const nodes = pageStyleNodes(styleRootOf(element)).filter(
      (node) => pageStyles === true || node.matches(`:is(${pageStyles})`),
    );
    // Adopted sheets come after all nodes in the cascade, so whatever comes before a file has to be a node too.
    const nodeCount = nodes.findLastIndex(needsNode) + 1;
    this.#showClones(root, nodes.slice(0, nodeCount));

    const dropped = this.#adopted;
    const sheets = (this.#adopted = nodes.slice(nodeCount).map(copyOf));
    updateAdopted(root, (current) => [...sheets, ...current.filter((sheet) => !dropped.includes(sheet))]);
  }

  #showClones(root: ShadowRoot, nodes: StyleNode[]): void {
    const stale = this.#clones;
    this.#clones = new Map();
    // The fallback `<style>` elements for adopted sheets have to stay last.
    let next: Node | null = root.querySelector(`[${FALLBACK_STYLE}]`);
    for (const node of [...nodes].reverse()) {
      const version = versionOf(node);
      const kept = stale.get(node);
      const clone = kept?.version === version && stale.delete(node) ? kept.clone : cloneOf(node);
      // Moving a link loads it again, so one that is in order stays.
      const isInOrder =
        clone.parentNode && (!next || clone.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_FOLLOWING);
      if (!isInOrder) root.insertBefore(clone, next);
      this.#clones.set(node, { clone, version });
      next = clone;
    }
    for (const { clone } of stale.values()) clone.remove();
  }
}

/** Shows the page's stylesheets in the shadow root, beneath the component's own, as they come, change and go. */
export const pageStyles: Feature<PageStylesOptions> = {
  options: {
    pageStyles: ['true or a selector', (value) => typeof value === 'boolean' || typeof value === 'string'],
  },
  define({ label, options: { pageStyles } }) {
    if (!pageStyles || typeof pageStyles !== 'string' || isServer()) return;
    try {
      pageDocument().createDocumentFragment().querySelector(pageStyles);
    } catch {
      warnOnce(`${label}: "pageStyles" is not a valid selector: ${pageStyles}`);
    }
  },
  attach: ({ definition }) =>
    definition.options.pageStyles && !definition.isLight ? new Mirror() : undefined,
};
