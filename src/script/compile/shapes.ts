// Questions about the shape of an expression, which decide how it is instrumented.
import type { AnyNode } from 'acorn';
import type { Use } from './sites.js';

/** Whether evaluating `node` a second time changes nothing, getters aside. */
export function isRepeatable(node: AnyNode): boolean {
  switch (node.type) {
    case 'Identifier':
    case 'PrivateIdentifier':
    case 'Literal':
    case 'ThisExpression':
      return true;
    case 'MemberExpression':
      return isRepeatable(node.object) && isRepeatable(node.property);
    case 'BinaryExpression':
      return isRepeatable(node.left) && isRepeatable(node.right);
    default:
      return false;
  }
}

/** Whether `node` plainly gives something other than a multiset. */
export function isNeverMultiset(node: AnyNode): boolean {
  return /^(?:Literal|TemplateLiteral|(?:Array|Object|Binary|Unary|Update|Class|Function|ArrowFunction)Expression)$/.test(
    node.type,
  );
}

/** Whether a call or member lies at or after a `?.`, where wrapping it would end the short cut. */
export function isShortCircuited(node: AnyNode): boolean {
  if (node.type === 'CallExpression') return node.optional || isShortCircuited(node.callee);
  return node.type === 'MemberExpression' && (node.optional || isShortCircuited(node.object));
}

/** The object at the start of a chain of method calls, and each longer prefix of the chain. */
export function receiversOf(node: AnyNode): AnyNode[] {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return [];
  return [node.callee.object, ...receiversOf(node.callee.object)];
}

/** Where the value of the last node of `path` goes. */
export function useOf(path: readonly AnyNode[]): Use {
  const node = path.at(-1);
  const parent = path.at(-2)!;
  switch (parent.type) {
    case 'ExpressionStatement':
      return 'discarded';
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier' ? 'stored' : 'passed';
    case 'AssignmentExpression':
      return parent.left.type.endsWith('Pattern') ? 'passed' : 'stored';
    case 'PropertyDefinition':
      return parent.computed ? 'passed' : 'stored';
    case 'ConditionalExpression':
      return parent.test === node ? 'passed' : useOf(path.slice(0, -1));
    case 'LogicalExpression':
    case 'AwaitExpression':
    case 'ChainExpression':
      return useOf(path.slice(0, -1));
    default:
      return 'passed';
  }
}
