export { renderElements } from './server/render-elements.js';
