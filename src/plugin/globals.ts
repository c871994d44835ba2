// The global types that every entry point declares.
import type { CreateApi } from './create-api-object.js';

export type {} from '../../elements/tags.js';

declare global {
  interface Window {
    createApi: CreateApi;
  }
}
