// The types of the built-in tags and the names of their Vue components, all derived from `BUILT_INS`.
import { camelize } from '../src/common/names.js';
import type { Listening } from '../src/wrap/element-types.js';
import type { BuiltIn } from './built-in.js';
import { BUILT_INS } from './index.js';

/** The props and event arguments of each built-in tag. */
export type Tags = {
  [Each in (typeof BUILT_INS)[number] as `app-${Each['name']}`]: NonNullable<Each['types']>;
};

export type ComponentName<Tag> = Tag extends `app-${infer Name}` ? `App${Capitalize<Name>}` : never;

export const componentName = ({ name }: BuiltIn): string => camelize(`App-${name}`);

export const byComponentName = (make: (builtIn: BuiltIn) => object): object =>
  Object.fromEntries(BUILT_INS.map((builtIn) => [componentName(builtIn), make(builtIn)]));

export type TagProps<Tag extends keyof Tags> = Tags[Tag]['props'];

export type TagEvents<Tag extends keyof Tags, Events = Tags[Tag]['events']> = {
  [Name in keyof Events]: CustomEvent<
    Events[Name] extends [] ? null : Events[Name] extends [unknown?] ? Events[Name][0] : never
  >;
};

/** As a Vue template gives them. */
export type TagListeners<Tag extends keyof Tags> = {
  [Name in keyof TagEvents<Tag> & string as `on${Capitalize<Name>}`]?: (event: TagEvents<Tag>[Name]) => void;
};

type TagElement<Tag extends keyof Tags> = Listening<TagEvents<Tag>> &
  HTMLElement &
  Omit<TagProps<Tag>, 'title'> & { readonly updateComplete: Promise<boolean> };

type TagElements = { [Tag in keyof Tags]: TagElement<Tag> };

declare global {
  interface HTMLElementTagNameMap extends TagElements {}
}
