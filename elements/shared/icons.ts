// A stroke on a 24-unit grid.
export const RING = 'M12 3a9 9 0 1 1 0 18 9 9 0 0 1 0-18';

/** Where a service puts an icon that is the user's content. */
export const ICON_SLOT = 'bridge-icon';
