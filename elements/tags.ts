import type { Listening } from '../src/wrap/types.js';
import type { DialogEvents, DialogProps } from './dialog/types.js';
import type { HeaderEvents, HeaderProps } from './header/types.js';
import type { LoaderProps } from './loader/types.js';
import type { ToastEvents, ToastProps } from './toast/types.js';

/** The props and event arguments of each built-in tag. */
export interface Tags {
  'app-header': { props: HeaderProps; events: HeaderEvents };
  'app-toast': { props: ToastProps; events: ToastEvents };
  'app-loader': { props: LoaderProps; events: Record<never, never> };
  'app-dialog': { props: DialogProps; events: DialogEvents };
}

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

declare global {
  interface HTMLElementTagNameMap {
    'app-header': TagElement<'app-header'>;
    'app-toast': TagElement<'app-toast'>;
    'app-loader': TagElement<'app-loader'>;
    'app-dialog': TagElement<'app-dialog'>;
  }
}
