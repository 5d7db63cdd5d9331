import { ALGEBRA } from './algebra.js';
import type { Operation } from './operation.js';
import { QUESTIONS } from './questions.js';
import { SCALARS } from './scalars.js';

/** Every operation. Where a symbol has several meanings and nothing settles it, the first wins. */
export const OPERATIONS: readonly Operation[] = [...ALGEBRA, ...QUESTIONS, ...SCALARS];

export function operationById(id: string): Operation {
  const found = OPERATIONS.find((operation) => operation.id === id);
  if (!found) throw new Error(`There is no operation "${id}".`);
  return found;
}
