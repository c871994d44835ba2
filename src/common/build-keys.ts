// The build plugin writes these keys into the code that it makes up. They are the names of registered symbols.

/** On a component: the CSS that its modules import, which comes before any component's own. */
export const IMPORTED_STYLES = 'vue-element-bridge.imported-styles';

/** Among an element's options: the options that lie beneath the component's own. */
export const DEFAULT_OPTIONS = 'vue-element-bridge.default-options';
