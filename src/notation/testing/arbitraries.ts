import fc from 'fast-check';
import { INFIX } from '../vocabulary.js';

const pieces = [
  ...INFIX.keys(),
  ...'{}()[]|:,."\'“”\\ \n∅∀∃¬!%#-_',
  ...['A', 'B', 'x', 'a', '0', '3', '1.5', '10^100', '9^9^9', '1e999999', 'true', 'null', '//'],
  ...['count(', 'supp(', '.len()', '.insert(', '.update(', 'forall|x|', '∃x.', 'Multiset::empty('],
  ...['Counter(', '%{', '{"multiset": [', '\\u{110000}', '#[trigger]', '🍐', '\ud83c', ': 2', '\t'],
];

/** Text that is often nearly notation. */
export const nearNotation = fc.oneof(
  { weight: 5, arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 9 }) },
  fc.string({ unit: 'binary' }),
);

/** Runs `read` and gives back the error it throws. */
export function errorFrom(read) {
  try {
    read();
  } catch (error) {
    return error;
  }
  return undefined;
}
