// Lets a template use a tag as it would use the component.
import type { CompilerOptions } from 'vue/compiler-sfc';
import { camelize } from '../common/names.js';

type NodeTransform = NonNullable<CompilerOptions['nodeTransforms']>[number];
type DirectiveTransform = NonNullable<NonNullable<CompilerOptions['directiveTransforms']>[string]>;
type TemplateNode = Parameters<NodeTransform>[0];

type ElementNode = Extract<TemplateNode, { tag: string; props: unknown[] }>;

// The compiler's enums, which `vue/compiler-sfc` does not export.
const [ROOT, ELEMENT, SIMPLE_EXPRESSION, DIRECTIVE, COMPOUND_EXPRESSION] = [0, 1, 4, 7, 8] as const;
const COMPONENT_TAG = 1;

const NAMED_MODEL = 'element-model';

const hasSlotDirective = (node: TemplateNode): boolean =>
  node.type === ELEMENT && node.props.some((prop) => prop.type === DIRECTIVE && prop.name === 'slot');

/** `v-model:open` binds the property, and reads it back when the element says that it has changed. */
const namedModel: DirectiveTransform = (directive, node, context) => {
  const { props } = context.directiveTransforms.model!(
    directive,
    { ...node, tagType: COMPONENT_TAG } as never,
    context,
  );
  const [value, listener] = props;
  if (!value || !listener) return { props };
  const name = camelize((directive.arg as { content: string }).content);
  // Vue ignores `onUpdate:…` on an element.
  const key = {
    type: SIMPLE_EXPRESSION,
    content: `on:update:${name}`,
    isStatic: true,
    constType: 3,
    loc: listener.loc,
  } as never;
  const children = ['event => (', listener.value, `)(event.target[${JSON.stringify(name)}])`];
  return {
    props: [
      value,
      { ...listener, key, value: { type: COMPOUND_EXPRESSION, loc: listener.loc, children } as never },
    ],
  };
};

/** `v-bind="undefined"`. It binds nothing, but has Vue set all of an element's properties as it hydrates. */
const emptyBinding = ({ loc }: TemplateNode): object => ({
  type: DIRECTIVE,
  name: 'bind',
  exp: { type: SIMPLE_EXPRESSION, content: 'undefined', isStatic: false, constType: 0, loc },
  modifiers: [],
  loc,
});

function adaptTag(node: ElementNode, imports: object): void {
  // Only a component has scoped slots, so the one that the file has imported under that name is meant.
  const isImported = [node.tag, `-${node.tag}`].some((name) => camelize(name) in imports);
  const templates = node.children.filter((child) => child.type === ELEMENT && child.tag === 'template');
  if (isImported && [node, ...templates].some(hasSlotDirective))
    return void Object.assign(node, { tagType: COMPONENT_TAG });

  const bindings = node.props.filter(
    (prop) => prop.type === DIRECTIVE && /^(bind|model)$/.test(prop.name) && prop.arg,
  );
  for (const binding of bindings) if (binding.name === 'model') binding.name = NAMED_MODEL;
  // A server leaves objects out of the HTML, and a production build would not set them either.
  if (bindings.length) node.props.push(emptyBinding(node) as never);
}

/** `options`, with all that the compiler has to know of the tags. */
export function compilerOptionsFor(
  isTag: (tag: string) => boolean,
  options: CompilerOptions = {},
): CompilerOptions {
  function visit(node: TemplateNode, imports: object): void {
    if (node.type === ELEMENT && isTag(node.tag)) adaptTag(node, imports);
    if (node.type === ELEMENT || node.type === ROOT) for (const child of node.children) visit(child, imports);
  }
  // From the root, since Vue's own transforms reach each node before ours does.
  const transform: NodeTransform = (node, { bindingMetadata }) =>
    void (node.type === ROOT && visit(node, bindingMetadata));
  return {
    ...options,
    isCustomElement: (tag) => isTag(tag) || options.isCustomElement?.(tag),
    nodeTransforms: [transform, ...(options.nodeTransforms ?? [])],
    directiveTransforms: { ...options.directiveTransforms, [NAMED_MODEL]: namedModel },
  };
}
