import postcss from 'postcss';

/** What the oldest browsers lack. A value with `var()` fails too late for an earlier declaration to stand in. */
const NEWER = [
  { pattern: /light-dark\(([^,]+),[^)]+\)/g, older: '$1', test: 'color: light-dark(red, red)' },
  {
    pattern: /color-mix\(in srgb, (var\([^)]+\))[^)]+\)/g,
    older: '$1',
    test: 'color: color-mix(in srgb, red, red)',
  },
  { pattern: /(\d)dvh/g, older: '$1vh', test: 'height: 1dvh' },
];

/** Gives each declaration that uses something newer an older value, and moves its own under `@supports`. */
export function lowerCss(css) {
  const root = postcss.parse(css);
  const rules = [];
  root.walkRules((rule) => void rules.push(rule));
  for (const rule of rules) {
    for (const { pattern, older, test } of NEWER) {
      const newer = rule.nodes.filter(({ value }) => value?.match(pattern));
      if (!newer.length) continue;
      const copy = rule.clone({ nodes: newer.map((declaration) => declaration.clone()) });
      rule.after(postcss.atRule({ name: 'supports', params: `(${test})` }).append(copy));
      for (const declaration of newer) declaration.value = declaration.value.replace(pattern, older);
    }
  }
  return root.toString();
}
