// The native controls that a component has rendered.

export type Field = HTMLInputElement;

/** In light DOM, the page's own children are inside the rendering too, and are no part of the control. */
const ownIn = (root: ParentNode, selector: string): Field[] =>
  [...root.querySelectorAll<Field>(selector)].filter((field) => !root.contains(field.closest('bridge-slot')));

/** Custom elements with a `validity` count too. */
export const fieldsIn = (root: ParentNode | undefined): Field[] =>
  root ? ownIn(root, '*').filter((element) => 'validity' in element) : [];

/** A form can point its messages only at an HTML element. */
const isHtml = ({ namespaceURI }: Element): boolean => namespaceURI === 'http://www.w3.org/1999/xhtml';

/** The one that a label names and focuses. */
export const mainFieldIn = (root: ParentNode | undefined): Field | undefined =>
  root && ownIn(root, 'input:not([type=hidden]), select, textarea, button, [tabindex]').find(isHtml);

/**
 * In light DOM, the form would also submit the component's inner fields. `form=""` takes them out of the form. They
 * keep their names, so radio buttons stay in their group.
 */
export function keepOutOfForm(root: ParentNode, name: string | undefined): void {
  const main = mainFieldIn(root);
  for (const field of fieldsIn(root)) {
    const isPartOfValue = field.name === name || field.name === main?.name || field.type === 'radio';
    if (field.form && field.name && isPartOfValue) field.setAttribute('form', '');
  }
}
