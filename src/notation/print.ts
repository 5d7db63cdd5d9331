import { printElement } from '../core/print.js';
import { LEVEL } from './operations/operation.js';
import type { Operation } from './operations/operation.js';
import type { Application, Expression } from './syntax.js';

/** An expression in textbook symbols. It parses back to the same meaning. */
export function printExpression(node: Expression): string {
  switch (node.kind) {
    case 'name':
      return node.name;
    case 'constant':
      return node.text;
    case 'apply':
      return printApplication(node);
    case 'tuple':
      return `(${node.items.map(printExpression).join(', ')}${node.items.length === 1 ? ',' : ''})`;
    case 'record': {
      const fields = node.fields.map(([k, v]) => `${printElement(k)}: ${printExpression(v)}`);
      return `(${fields.join(', ') || ':'})`;
    }
    case 'literal': {
      const entries = node.entries.map(
        ({ element, count }) =>
          printExpression(element) + (count ? `: ${printExpression(count)}` : ''),
      );
      return entries.length === 0 ? '∅' : `{${entries.join(', ')}}`;
    }
    case 'quantifier': {
      const symbol = node.quantifier === 'forall' ? '∀' : '∃';
      return `${symbol}${node.variable.text}. ${printExpression(node.body)}`;
    }
  }
}

/** How tightly an expression holds together as printed. */
export function levelOf(node: Expression): number {
  if (node.kind === 'quantifier') return LEVEL.quantifier;
  return node.kind === 'apply' ? (node.operation.level ?? LEVEL.atom) : LEVEL.atom;
}

function printApplication({ operation, operands }: Application): string {
  const { infix, prefix, fence, functions, methods } = operation;
  const wrapped = (operand: Expression, needsBrackets: boolean): string =>
    needsBrackets ? `(${printExpression(operand)})` : printExpression(operand);
  if (infix) {
    const sides = operands.map((side, i) => wrapped(side, !standsBare(side, i, operation)));
    return sides.join(` ${infix[0]} `);
  }
  const first = operands[0]!;
  if (prefix) return prefix[0]! + wrapped(first, levelOf(first) < LEVEL.atom);
  if (fence) return fence + printExpression(first) + fence;
  if (functions) return `${functions[0]}(${operands.map(printExpression).join(', ')})`;
  const rest = operands.slice(1).map(printExpression).join(', ');
  return `${wrapped(first, levelOf(first) < LEVEL.atom)}.${methods![0]}(${rest})`;
}

function standsBare(side: Expression, position: number, operation: Operation): boolean {
  const [inner, outer] = [levelOf(side), operation.level!];
  const isSame = side.kind === 'apply' && side.operation === operation;
  // Few readers know how ⊎, ∪, ∩ and − rank, so a mix of them always gets brackets.
  if (operation.counts && inner <= LEVEL.intersection) {
    return isSame && position === 0 && operation.counts.pairs > 0;
  }
  if (inner !== outer) return inner > outer;
  if (outer === LEVEL.comparison || outer === LEVEL.membership) return false;
  return position === (outer === LEVEL.implies ? 1 : 0);
}
