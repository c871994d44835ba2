/** `base` with some members replaced. Everything else stays live. */
export const derive = <Base extends object>(base: Base, changes: Partial<Base>): Base =>
  ({ __proto__: base, ...changes }) as Base;
