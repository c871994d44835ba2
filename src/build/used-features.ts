// Which of the optional features of `wrap` a folder's tags can use.
import { readFileSync } from 'node:fs';
import { parse, type SFCTemplateBlock } from 'vue/compiler-sfc';
import { readDeclarations, UNREADABLE } from './declarations.js';
import type { Tag } from './tags.js';

/** Each has the name of its option. */
const BY_OPTION = ['attrs', 'form', 'keepAlive', 'pageStyles', 'shadow'];

/** The part of Vue that a feature needs. */
const VUE_PARTS: Record<string, string> = { keepAlive: 'KeepAlive', asyncSetup: 'Suspense' };

/** The compiler's type for a plain element, as opposed to a component, a `<slot>` or a `<template>`. */
const PLAIN_ELEMENT = 0;

interface TemplateNode {
  readonly tagType?: number;
  readonly children?: TemplateNode[];
}

const isPlain = ({ tagType = PLAIN_ELEMENT, children = [] }: TemplateNode): boolean =>
  tagType === PLAIN_ELEMENT && children.every(isPlain);

/** A template of plain elements cannot show a slot. Any component in it may be given one by the script. */
const mayRenderSlots = (template: SFCTemplateBlock | null): boolean =>
  !template?.ast || !!template.lang || !isPlain(template.ast as TemplateNode);

/** Undefined where only running the file would tell. */
function featuresOf({ file }: Tag): string[] | undefined {
  const { script, scriptSetup, template } = parse(readFileSync(file, 'utf8')).descriptor;
  const code = scriptSetup?.content ?? '';
  const { element } = readDeclarations(file);
  const hasHiddenOptions =
    /\bdefineOptions\b/.test(code) &&
    /\b(mixins|extends)\s*[:,}]|defineOptions\s*\(\s*[^{\s]|\.\.\./.test(code);
  if (script || element === UNREADABLE || hasHiddenOptions) return undefined;
  return [
    ...BY_OPTION.filter((name) => name in element),
    ...(/\bawait\b/.test(code) ? ['asyncSetup'] : []),
    ...(mayRenderSlots(template) ? ['scopedSlots'] : []),
  ];
}

/** The code that makes a `defineElement` for these tags. `partsFile` is the path of the module `for-build`. */
export function defineElementCode(tags: Tag[], partsFile: string | undefined): string {
  const lists = partsFile ? tags.map(featuresOf) : [undefined];
  if (lists.includes(undefined)) return "import { defineElement } from 'vue-element-bridge';";
  const features = [...new Set(lists.flat() as string[])];
  const parts = features.flatMap((name) => VUE_PARTS[name] ?? []);
  return `import { ${parts} } from 'vue';
import { defineElementWith, ${features} } from ${JSON.stringify(partsFile)};
const defineElement = defineElementWith({ ${features} }, { ${parts} });`;
}
