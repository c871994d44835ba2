// Gives our elements the app's classes, and the kit's colours and icons.
import { ICONS } from '../../elements/toast/icons.js';
import type { ToastType } from '../../elements/toast/types.js';
import type { Content } from '../common/content.js';
import { checkKitSupport } from '../common/older-copies/abilities.js';
import type { Dictionary } from '../common/types.js';
import { html } from '../dom/lit/index.js';

export type ClassValue = string | boolean | readonly ClassValue[] | Dictionary;

/** Each of our CSS properties, and the one of Element Plus that it follows. */
const THEME = {
  accent: 'color-primary',
  'on-accent': 'color-white',
  danger: 'color-danger',
  success: 'color-success',
  warning: 'color-warning',
  surface: 'bg-color-overlay',
  text: 'text-color-primary',
  muted: 'text-color-regular',
  border: 'border-color-light',
  veil: 'mask-color',
  backdrop: 'overlay-color-lighter',
};

export function classesOf(value: ClassValue | undefined): string[] {
  if (typeof value === 'string') return value.split(/\s+/).filter(Boolean);
  if (Array.isArray(value)) return value.flatMap(classesOf);
  return Object.entries(value || {}).flatMap(([names, isOn]) => (isOn ? classesOf(names) : []));
}

/** A colour that the page lacks is left alone, so that the page's own `--bridge-*` value still applies. */
export function applyKitLook(element: HTMLElement, customClass: ClassValue | undefined): void {
  checkKitSupport(element);
  element.classList.add(...classesOf(customClass));
  const page = getComputedStyle(element);
  const found = Object.entries(THEME).filter(([, theirs]) => page.getPropertyValue(`--el-${theirs}`));
  for (const [ours, theirs] of found) element.style.setProperty(`--bridge-${ours}`, `var(--el-${theirs})`);
}

/** The kits' default colours, for a page without their properties. */
const TYPE_COLOURS: Dictionary<string> = {
  primary: '#409eff',
  success: '#67c23a',
  warning: '#e6a23c',
  error: '#f56c6c',
  info: '#909399',
};

export function iconOfType(type: string | undefined): Content | undefined {
  const colour = Object.hasOwn(TYPE_COLOURS, type ?? '') && `var(--el-color-${type}, ${TYPE_COLOURS[type!]})`;
  if (!colour) return undefined;
  return html`<svg
    viewBox="0 0 24 24"
    width="100%"
    fill="none"
    stroke="currentColor"
    stroke-width="2"
    stroke-linecap="round"
    stroke-linejoin="round"
    aria-hidden="true"
    .style=${`color:${colour}`}
  >
    <path d=${ICONS[type as ToastType] ?? ICONS.info}></path>
  </svg>`;
}
