// How a service talks to the element that it has made, beside setting its props.

/** The slot for the user's view. */
export const VIEW_SLOT = 'bridge-view';

/** Its `detail` is the name of the event that the view has emitted, or `drawn`. */
export const VIEW_EVENT = 'bridge-view-event';

/** The element is about to be removed. */
export const WILL_LEAVE = 'bridge-will-leave';
