import { runsScript } from './urls.js';

const isListener = (value: unknown): boolean => [value].flat().every((each) => typeof each === 'function');

/** Whether Vue, given this prop for a plain element, would parse its value as HTML or run it as script. */
export function becomesMarkup(name: string, value: unknown): boolean {
  if (/^[.^]|^(innerHTML|outerHTML|srcdoc)$/i.test(name)) return true;
  if (value == null || typeof value === 'boolean' || typeof value === 'number') return false;
  if (/^on./i.test(name)) return !isListener(value);
  return (
    /^((xlink:)?href|src|(form)?action|data)$/i.test(name) &&
    [value].flat().some((each) => typeof each === 'string' && runsScript(each))
  );
}

/** Whether a `<link>` with this `rel` styles the page. An alternate one does so only when the user picks it. */
export function isStylesheetLink(rel: string): boolean {
  const words = rel.toLowerCase().split(/\s+/);
  return words.includes('stylesheet') && !words.includes('alternate');
}
