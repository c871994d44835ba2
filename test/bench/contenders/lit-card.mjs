import { html, LitElement, unsafeCSS } from 'lit';

/** The benchmarks' component in Lit, for the browser and for a server. */
export const litCard = (css) =>
  class extends LitElement {
    static properties = { label: {}, count: { type: Number } };
    static styles = unsafeCSS(css);
    render() {
      return html`<p>${this.label} ${this.count}</p>`;
    }
  };
