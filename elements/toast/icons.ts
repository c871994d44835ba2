import { RING } from '../shared/icons.js';
import type { ToastType } from './types.js';

/** Strokes on a 24-unit grid. */
export const ICONS: Partial<Record<ToastType, string>> = {
  success: `${RING}M8.5 12.5l2.5 2.5 4.5-5.5`,
  error: `${RING}M9.5 9.5l5 5m0-5-5 5`,
  warning: 'M12 4 3 19.5h18zM12 10.5v3m0 3v.01',
  info: `${RING}M12 11.5V16m0-8v.01`,
  loading: 'M12 3a9 9 0 1 1-9 9',
};
