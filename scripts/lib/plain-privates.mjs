import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/**
 * A Rollup plugin that turns `#name` into an ordinary property. Vue CLI's Babel preset and webpack 4 fail on private
 * members, and the WeakMaps that compilers put in their place are slow and large.
 */
export const plainPrivates = {
  name: 'plain-privates',
  transform(code, id) {
    if (!/\.[jt]s$/.test(id) || !/[\s.]#\w/.test(code)) return null;
    const text = new MagicString(code);
    const classes = [];
    walk(this.parse(code), {
      enter(node, parent) {
        if (node.type === 'ClassBody') classes.push(parent);
        if (node.type !== 'PrivateIdentifier') return;
        // A subclass may have a member of the same name as its parent's.
        const { superClass, id: className } = classes.at(-1);
        text.overwrite(node.start, node.end, `_${node.name}${superClass ? `_${className?.name ?? ''}` : ''}`);
      },
      leave: (node) => node.type === 'ClassBody' && classes.pop(),
    });
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
};
