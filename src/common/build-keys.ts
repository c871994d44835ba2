// The build plugin writes these keys into the code that it generates. Each is a name for `Symbol.for`.

/** On a component: the CSS that its modules import, which comes before any component's own. */
export const IMPORTED_STYLES = 'vue-element-bridge.imported-styles';

/** The key of an element's default options. The component's own options override them. */
export const DEFAULT_OPTIONS = 'vue-element-bridge.default-options';
