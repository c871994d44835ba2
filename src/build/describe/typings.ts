import { camelize, hyphenate } from '../../common/names.js';
import type { ElementDescription } from './manifest.js';

const quote = JSON.stringify;

const comment = (text: string | undefined): string =>
  text ? `  /** ${text.replaceAll('*/', '* /')} */\n` : '';

function interfacesOf({ name, description, members, events }: ElementDescription): string {
  const own = members
    .filter((each) => each.readonly)
    .map((each) => `${comment(each.description)}  readonly ${quote(each.name)}: ${each.type.text};\n`);
  const props = members
    .filter((each) => !each.readonly)
    .map((each) => `${comment(each.description)}  ${quote(each.name)}?: ${each.type.text};\n`);
  // Each is fired under its own name, and in kebab-case.
  const fired = events.flatMap((each) =>
    [...new Set([each.name, hyphenate(each.name)])].map(
      (type) => `${comment(each.description)}  ${quote(type)}: ${each.type.text};\n`,
    ),
  );
  return `export interface ${name}Props {\n${props.join('')}}
export interface ${name}Events {\n${fired.join('')}}
${comment(description).trimStart()}export type ${name} = Tag<${name}Props, ${name}Events> & {\n${own.join('')}};`;
}

/** One file for the DOM, Vue and React, which a project that lacks either framework can read too. */
export function typingsOf(elements: ElementDescription[]): string {
  const list = (line: (element: ElementDescription) => string): string => elements.map(line).join('\n');
  const generics = ({ name }: ElementDescription): string => `<${name}Props, ${name}Events>`;
  return `// Written by vue-element-bridge, from the elements' .vue files.

type Tag<Props, Events> = {
  addEventListener<Name extends keyof Events>(type: Name, listener: (event: Events[Name]) => void, options?: boolean | AddEventListenerOptions): void;
  removeEventListener<Name extends keyof Events>(type: Name, listener: (event: Events[Name]) => void, options?: boolean | EventListenerOptions): void;
} & HTMLElement & Omit<Props, keyof HTMLElement> & { readonly updateComplete: Promise<boolean> };

type VueTag<Props, Events> = new () => {
  $props: Props & { [Name in keyof Events & string as \`on\${Capitalize<Name>}\`]?: (event: Events[Name]) => void };
};

// @ts-ignore -- React's types may not be installed.
type ReactAttributes<Element> = import('react').DetailedHTMLProps<import('react').HTMLAttributes<Element>, Element>;

type ReactTag<Props, Events> = Omit<ReactAttributes<Tag<Props, Events>>, keyof Props> & Props & {
  [Name in keyof Events & string as \`on\${Name}\`]?: (event: Events[Name]) => void;
};

${list(interfacesOf)}

declare global {
  interface HTMLElementTagNameMap {
${list((each) => `    ${quote(each.tagName)}: ${each.name};`)}
  }
}

declare module 'vue' {
  interface GlobalComponents {
${list((each) => `    ${quote(camelize(`-${each.tagName}`))}: VueTag${generics(each)};`)}
  }
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${list((each) => `      ${quote(each.tagName)}: ReactTag${generics(each)};`)}
    }
  }
}
`;
}
