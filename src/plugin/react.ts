import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { TagEvents, TagProps, Tags } from '../../elements/tags.js';

/** React 19 listens to a custom event under `on` plus its exact name. */
type ReactListeners<Tag extends keyof Tags> = {
  [Name in keyof TagEvents<Tag> & string as `on${Name}`]?: (event: TagEvents<Tag>[Name]) => void;
};

type ReactTags = {
  [Tag in keyof Tags]: DetailedHTMLProps<
    HTMLAttributes<HTMLElementTagNameMap[Tag]>,
    HTMLElementTagNameMap[Tag]
  > &
    TagProps<Tag> &
    ReactListeners<Tag>;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends ReactTags {}
  }
}
