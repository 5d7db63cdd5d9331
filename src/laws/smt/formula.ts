// SMT-LIB formulas as text. Each builder folds what is already true or false.
import type { Linear } from './linear.js';

export type Formula = string;

function junction(operator: string, unit: Formula, parts: readonly Formula[]): Formula {
  if (parts.includes(not(unit))) return not(unit);
  const telling = [...new Set(parts)].filter((part) => part !== unit);
  return telling.length > 1 ? `(${operator} ${telling.join(' ')})` : (telling[0] ?? unit);
}

export function not(p: Formula): Formula {
  return p === 'true' ? 'false' : p === 'false' ? 'true' : `(not ${p})`;
}

export function all(parts: readonly Formula[]): Formula {
  return junction('and', 'true', parts);
}

export function any(parts: readonly Formula[]): Formula {
  return junction('or', 'false', parts);
}

export function implies(p: Formula, q: Formula): Formula {
  return any([not(p), q]);
}

export function iff(p: Formula, q: Formula): Formula {
  return `(= ${p} ${q})`;
}

export type Relation = '<=' | '=';

/** That `gap` is at most 0, or is 0. */
export function toZero(gap: Linear, relation: Relation): Formula {
  if (!gap.isConstant) return `(${relation} ${String(gap)} 0)`;
  return String(relation === '=' ? gap.constant === 0n : gap.constant <= 0n);
}

export function atMost(a: Linear, b: Linear): Formula {
  return toZero(a.minus(b), '<=');
}

export function equal(a: Linear, b: Linear): Formula {
  return toZero(a.minus(b), '=');
}
