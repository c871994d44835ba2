/** An object that inherits from `base`, with some members replaced. Later changes to `base` show through it. */
export const derive = <Base extends object>(base: Base, changes: Partial<Base>): Base =>
  Object.assign(Object.create(base), changes);
