import { excerpt } from '../../core/errors.js';
import type { Fix, Range } from '../../notation/errors.js';
import { closestName } from '../../notation/suggest.js';
import type { Law } from '../law.js';

export interface Warning {
  readonly message: string;
  readonly range: Range;
  readonly fix?: Fix;
}

/** What is doubtful about a law as written: old syntax, and names that a lemma does not declare. */
export function warningsOf({ variables, outdated }: Law): Warning[] {
  const declared = variables.filter(({ isDeclared }) => isDeclared).map(({ name }) => name);
  const undeclared = declared.length > 0 ? variables.filter(({ isDeclared }) => !isDeclared) : [];
  return [
    ...outdated.map(({ message, range }) => ({ message, range })),
    ...undeclared.map(({ name, range }) => {
      const text = closestName(name, declared);
      const fault = `"${excerpt(name)}" is not a parameter of the lemma, so it stands for any value.`;
      if (!text) return { message: fault, range };
      const fix = { label: `Use ${text}`, range, text };
      return { message: `${fault} Did you mean "${text}"?`, range, fix };
    }),
  ];
}
