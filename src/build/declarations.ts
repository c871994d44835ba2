// What an SFC declares, read without running it.
import { readFileSync } from 'node:fs';
import { babelParse, compileScript, parse } from 'vue/compiler-sfc';
import { failure } from '../common/errors.js';
import { camelize } from '../common/names.js';
import type { Dictionary } from '../common/types.js';

/** The part of Babel's nodes that we read. */
interface Syntax {
  type: string;
  name?: string;
  value?: unknown;
  key?: Syntax;
  id?: Syntax;
  init?: Syntax;
  callee?: Syntax;
  argument?: Syntax;
  expression?: Syntax;
  declaration?: Syntax;
  arguments?: Syntax[];
  elements?: Syntax[];
  properties?: Syntax[];
  declarations?: Syntax[];
}

/** Stands for a value that only running the code would give. */
export const UNREADABLE = Symbol('unreadable');

export interface Declared {
  /** The constructor names of each prop that can be seen. */
  readonly props: Map<string, string[]>;
  /** The names of the events that can be seen. */
  readonly emits: string[];
  readonly element: Dictionary | typeof UNREADABLE;
}

const TYPES = /^(String|Number|Boolean|Date|Array|Object|Function)$/;

const bare = (node: Syntax): Syntax =>
  node.type.startsWith('TS') && node.expression ? bare(node.expression) : node;

const keyOf = ({ key }: Syntax): string => key?.name ?? String(key?.value);

/** The entries of an object or a list of names, also through spreads and the compiler's merging calls. */
function entriesIn(given: Syntax): [string, Syntax | undefined][] {
  const node = bare(given);
  if (node.elements)
    return node.elements.flatMap(({ value }): [string, undefined][] =>
      typeof value === 'string' ? [[value, undefined]] : [],
    );
  if (node.arguments)
    return node.arguments.slice(0, node.callee?.name === '_mergeDefaults' ? 1 : undefined).flatMap(entriesIn);
  return (node.properties ?? []).flatMap((each) =>
    each.argument ? entriesIn(each.argument) : [[keyOf(each), each.value as Syntax]],
  );
}

function valueOf(given: Syntax | undefined): unknown {
  const node = given && bare(given);
  if (node && /^(String|Boolean|Numeric)Literal$/.test(node.type)) return node.value;
  if (!node?.properties || node.properties.some(({ argument }) => argument)) return UNREADABLE;
  return Object.fromEntries(entriesIn(node).map(([name, value]) => [name, valueOf(value)]));
}

function typesIn(given: Syntax | undefined): string[] {
  if (!given) return [];
  const node = bare(given);
  if (node.properties) return typesIn(new Map(entriesIn(node)).get('type'));
  const names = (node.elements ?? [node])
    .map(bare)
    .flatMap(({ name, type }) => (type === 'NullLiteral' ? [] : (name ?? '')));
  return names.every((name) => TYPES.test(name)) ? names : [];
}

function optionsIn(file: string): Map<string, Syntax | undefined> {
  const { descriptor } = parse(readFileSync(file, 'utf8'), { filename: file });
  if (!descriptor.script && !descriptor.scriptSetup) return new Map();
  // Compile for development, because a production build erases the types of the props.
  const { content, lang = 'js' } = compileScript(descriptor, { id: file, sourceMap: false });
  const plugins = [
    ...(lang.startsWith('ts') ? ['typescript' as const] : []),
    ...(lang.endsWith('x') ? ['jsx' as const] : []),
  ];
  const statements = babelParse(content, { sourceType: 'module', plugins }).program.body as Syntax[];
  const objects = statements.flatMap((statement) =>
    statement.type === 'ExportDefaultDeclaration'
      ? statement.declaration!
      : (statement.declarations?.find(({ id }) => id?.name === '__default__')?.init ?? []),
  );
  return new Map(objects.flatMap(entriesIn));
}

export function readDeclarations(file: string): Declared {
  try {
    const options = optionsIn(file);
    const [props, emits] = [options.get('props'), options.get('emits')];
    return {
      props: new Map(
        (props ? entriesIn(props) : []).map(([name, value]) => [camelize(name), typesIn(value)]),
      ),
      emits: (emits ? entriesIn(emits) : []).map(([name]) => name),
      element: options.has('element') ? (valueOf(options.get('element')) as Declared['element']) : {},
    };
  } catch (cause) {
    throw failure(`elements(): ${file} cannot be read: ${(cause as Error).message}`, { cause });
  }
}

/** The attribute that the component's own options give a prop, if they do. */
export function ownAttributeOf({ element }: Declared, prop: string): string | false | undefined {
  const { attribute } = Object(Object((element as Dictionary).props)[prop]) as Dictionary;
  return typeof attribute === 'string' || attribute === false ? attribute : undefined;
}
