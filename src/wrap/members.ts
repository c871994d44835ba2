// Decides which of a component's props and methods may become members of its element.
import { warnOnce } from '../common/errors.js';
import type { Definition } from './feature.js';

/** Lit assigns these on each element, so they cannot have a setter of ours. */
export const isLitField = (name: string): boolean =>
  /^(renderRoot|hasUpdated|isUpdatePending|enableUpdating)$/.test(name);

/** Whether the element needs `name` for itself. A component may override `title`, `prefix`, `focus` and `blur`. */
export const isTaken = ({ prototype }: Definition, name: string): boolean =>
  (name in prototype && !/^(title|prefix|focus|blur)$/.test(name)) || isLitField(name);

/** What `element[name]` would be without the component's member. */
export const inherited = ({ prototype }: Definition, name: string, element: object): unknown =>
  Reflect.get(Object.getPrototypeOf(prototype), name, element);

export const warnOfClash = ({ label }: Definition, name: string): void =>
  warnOnce(`${label}: "${name}" is a member of every element; use its attribute or vueComponent`);
