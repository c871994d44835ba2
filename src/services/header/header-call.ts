import { isActive, Owner } from '../../common/owner.js';
import { Call } from '../handle.js';
import { checkHeader, type HeaderOptions } from './options.js';

interface Header {
  elementOf(call: HeaderCall): HTMLElement | undefined;
  changed(call: HeaderCall): void;
}

function withoutCallbacks({ props, ...options }: HeaderOptions): HeaderOptions {
  const data = Object.entries(props ?? {}).filter(([, value]) => typeof value !== 'function');
  return { ...options, props: Object.fromEntries(data), actions: undefined, onBack: undefined };
}

/** One `setHeader`. A later call ends its handle, but its options return when the header comes back to its owner. */
export class HeaderCall extends Call<HeaderOptions, void> {
  /** Closed by its caller, as opposed to replaced. */
  isWithdrawn = false;
  #options: HeaderOptions | null;
  #lastActiveOptions: HeaderOptions | null;

  constructor(
    private readonly header: Header,
    options: HeaderOptions | null,
    readonly order: number,
    public owner: Owner | undefined,
  ) {
    super();
    this.#options = this.#lastActiveOptions = options;
    // A replaced call may show again, so it goes on taking updates.
    this.handle.update = (patch) =>
      void ((this.hasEnded && (this.isWithdrawn || !this.owner)) || this.update(patch));
  }

  /** While the owner is inactive, the header keeps its last text, but loses the callbacks into that component. */
  get shownOptions(): HeaderOptions | null {
    if (isActive(this.owner)) return (this.#lastActiveOptions = this.#options);
    return this.#lastActiveOptions && withoutCallbacks(this.#lastActiveOptions);
  }

  /** The text stays after the owner has gone. Everything else would keep the owner's app in memory. */
  releaseOwner(): void {
    this.#options = this.#lastActiveOptions = this.shownOptions;
    this.owner = new Owner('gone');
  }

  protected get element(): HTMLElement | undefined {
    return this.header.elementOf(this);
  }

  protected update(patch: HeaderOptions): void {
    this.#options = { ...this.#options, ...checkHeader(patch) };
    this.header.changed(this);
  }

  protected close(): void {
    this.isWithdrawn = true;
    this.end();
    this.header.changed(this);
  }

  /** There is nothing to remove, because the header decides what to show after a call. */
  protected release(): void {}
}
