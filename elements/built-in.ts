import { warnOnce } from '../src/common/errors.js';
import { isServer, onePerPage } from '../src/common/page-state.js';
import { settings } from '../src/common/settings.js';
import { announce, CONNECTED, DISCONNECTED, presence } from '../src/dom/presence.js';
import { isDeadCopy } from '../src/dom/snapshots.js';
import { warnIfUnclosed } from './unclosed.js';

type ElementClass = new () => HTMLElement & {
  connectedCallback(): void;
  disconnectedCallback(): void;
};

export interface BuiltIn {
  /** The tag without its prefix. */
  readonly name: string;
  wrap(): object;
  /** Selects children that mean the tag was left unclosed, where that is more than `<main>` and `<script>`. */
  readonly foreignChildren?: string;
  /** Undoes what a copy of the element, restored from a snapshot, still does to the page. */
  discard?(deadCopy: HTMLElement): void;
}

/** Registers a built-in element under the current prefix, and under any later one. Returns its tag. */
export function defineBuiltIn(builtIn: BuiltIn): string {
  const tag = `${settings().prefix}-${builtIn.name}`;
  if (isServer() || presence().tags.has(tag)) return tag;

  onePerPage(`redefine ${builtIn.name}`, () => settings().listeners.add(() => defineBuiltIn(builtIn)));
  if (customElements.get(tag)) {
    warnOnce(`<${tag}> is another library's element; choose other tags with configure({ prefix })`);
    return tag;
  }
  presence().tags.add(tag);
  customElements.define(
    tag,
    class extends (builtIn.wrap() as ElementClass) {
      override connectedCallback(): void {
        if (isDeadCopy(this)) {
          builtIn.discard?.(this);
          return this.remove();
        }
        super.connectedCallback();
        announce(this, CONNECTED);
        warnIfUnclosed(this, builtIn.foreignChildren);
      }

      override disconnectedCallback(): void {
        // First, so that a listener can put the element back before its component is destroyed.
        announce(this, DISCONNECTED);
        super.disconnectedCallback();
      }
    },
  );
  return tag;
}
