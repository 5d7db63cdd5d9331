import { ANY_TYPE, infer } from './infer.js';
import type { Cell, Inference } from './infer.js';
import type { Type } from './operations/operation.js';
import { parse } from './parse.js';
import { childrenOf } from './syntax.js';
import type { Expression, Syntax } from './syntax.js';
import { unknownName } from './type-errors.js';

type Name = Extract<Syntax, { kind: 'name' }>;

/**
 * Parses and checks an expression. A name in `known` refers to that value, except where an element
 * belongs: there, any bare word is that text.
 *
 * @param known Leave it out to accept any name.
 */
export function checkExpression(source: string, known?: ReadonlyMap<string, Type>): Expression {
  const syntax = parse(source);
  const inference = infer(source, [syntax], ['multiset', 'integer', 'boolean'], (name) => {
    const type = known?.get(name);
    return { types: type ? [type, 'element'] : ANY_TYPE };
  });
  return resolver(inference, (node, type) => {
    if (type === 'element') return 'text';
    if (!known || known.has(node.name)) return 'variable';
    throw unknownName(node, type, [...known.keys()]);
  })(syntax);
}

/**
 * Checks the statements of a law together. Every name is a variable with one type throughout, which
 * is declared or follows from its uses.
 *
 * @param declared The types that each declared name may have, best first.
 */
export function checkStatements(
  source: string,
  statements: readonly Syntax[],
  declared: ReadonlyMap<string, readonly Type[]> = new Map(),
): { statements: Expression[]; variables: Map<string, Type> } {
  const cells = new Map<string, Cell>([...declared].map(([name, types]) => [name, { types }]));
  const inference = infer(source, statements, ['boolean'], (name) => {
    if (!cells.has(name)) cells.set(name, { types: ['multiset', 'integer', 'element'] });
    return cells.get(name)!;
  });
  return {
    statements: statements.map(resolver(inference, () => 'variable')),
    variables: new Map([...cells].map(([name, { types }]) => [name, types[0]!])),
  };
}

/** Turns syntax into checked expressions, keeping shared nodes shared. */
function resolver(
  inference: Inference,
  roleOf: (node: Name, type: Type) => 'variable' | 'text',
): (node: Syntax) => Expression {
  const resolved = new Map<Syntax, Expression>();

  function resolve(node: Syntax): Expression {
    let expression = resolved.get(node);
    if (!expression) resolved.set(node, (expression = build(node)));
    return expression;
  }

  function build(node: Syntax): Expression {
    const type = inference.typeOf(node);
    const dependsOn = [...new Set(childrenOf(node).flatMap((child) => resolve(child).dependsOn))];
    const base = { range: node.range, type, dependsOn };
    switch (node.kind) {
      case 'name':
        if (node.bound) return { ...node, ...base, dependsOn: [node.name] };
        if (roleOf(node, type) === 'variable') return { ...node, ...base };
        return { ...base, kind: 'constant', text: node.name, value: node.name };
      case 'constant':
        return { ...base, kind: 'constant', text: node.text, value: node.readings[type] ?? null };
      case 'apply': {
        const { operation, order } = inference.meaningOf(node);
        const operands = order.map((_, i) => resolve(node.operands[order.indexOf(i)]!));
        return { ...base, kind: 'apply', operation, operands };
      }
      case 'tuple':
        return { ...base, kind: 'tuple', items: node.items.map(resolve) };
      case 'record':
        return { ...base, kind: 'record', fields: node.fields.map(([k, v]) => [k, resolve(v)]) };
      case 'literal': {
        const entries = node.entries.map(({ element, count }) => ({
          element: resolve(element),
          count: count && resolve(count),
        }));
        return { ...base, kind: 'literal', entries };
      }
      case 'quantifier': {
        const outer = dependsOn.filter((name) => name !== node.variable.text);
        return { ...node, ...base, dependsOn: outer, body: resolve(node.body) };
      }
    }
  }

  return resolve;
}
