// What any entry declares of the page.
import type { CreateApi } from './create-api-object.js';

export type {} from '../../elements/tags.js';

declare global {
  interface Window {
    createApi: CreateApi;
  }
}
