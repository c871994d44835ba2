import type { Cleanup, Dictionary } from '../../common/types.js';
import { setAttribute } from '../attribute.js';
import { fromPrototype } from '../query/from-prototype.js';

/**
 * Gives `element` these attributes until the clean-up, even if the page removes them meanwhile, as a morph does.
 * The clean-up leaves each attribute as the page last wanted it.
 */
export function holdAttributes(element: Element, ours: Dictionary<string>): Cleanup {
  const names = Object.keys(ours);
  const read = (name: string): string | null => fromPrototype(element).getAttribute(name);
  const theirs = new Map(names.map((name) => [name, read(name)]));
  const noteWrites = (records: MutationRecord[]): void => {
    for (const { attributeName } of records) theirs.set(attributeName!, read(attributeName!));
  };

  const observer = new MutationObserver((records) => {
    noteWrites(records);
    writeOurs();
  });
  function writeOurs(): void {
    for (const name of names) if (read(name) !== ours[name]) setAttribute(element, name, ours[name]!);
    // These records are of our own writes.
    observer.takeRecords();
  }
  observer.observe(element, { attributeFilter: names });
  writeOurs();

  return () => {
    noteWrites(observer.takeRecords());
    observer.disconnect();
    for (const [name, text] of theirs) setAttribute(element, name, text);
  };
}
