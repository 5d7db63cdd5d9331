// These go round the search, which would otherwise hide a wrong proof by refuting the law first.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPERATIONS } from '../notation/operations/index.js';
import { claimOf, contentsOf, trial } from './claim.js';
import { Prover } from './prover.js';
import { encodeBounded } from './smt/bounded.js';
import { NotEncodable } from './smt/script.js';
import { encodeUnbounded } from './smt/unbounded.js';
import { Session } from './solver/session.js';
import { z3 } from './solver/z3.js';
import { parseLaw } from './syntax/parse-law.js';
import {
  everySmallAssignment,
  lemma,
  randomStatement,
  randomValues,
} from './testing/random-laws.js';

// LAW_RUNS=50 makes a long run of it, on other laws.
const scale = Number(process.env.LAW_RUNS ?? 1);
const runs = (numRuns) => ({
  numRuns: numRuns * scale,
  seed: 20261220 + scale,
  endOnFailure: true,
});
const patience = 60_000 * scale;

function claimFor(statement) {
  const law = parseLaw(lemma(statement));
  return claimOf(law, law.clauses[0]);
}

test(
  'no random law that is proved has a counterexample by brute force',
  async () => {
    const verdicts = { proved: 0, refuted: 0, unknown: 0 };
    await fc.assert(
      fc.asyncProperty(randomStatement, randomStatement, async (p, q) => {
        const claim = claimFor(`${p} ⇒ ${q}`);
        const { verdict } = await new Prover(new Session(z3)).decide(claim);
        verdicts[verdict]++;
        if (verdict !== 'proved') return;
        for (const values of everySmallAssignment()) expect(trial(claim, values)).not.toBe('fails');
      }),
      runs(60),
    );
    expect(verdicts.proved).toBeGreaterThan(10 * scale);
    expect(verdicts.unknown).toBeLessThan(2 * scale);
  },
  patience,
);

// Pinning the sizes leaves little room, so an encoding that says too much is soon unsatisfiable.
test(
  'every encoding has a model when the evaluator has a counterexample',
  async () => {
    await fc.assert(
      fc.asyncProperty(randomStatement, randomValues, fc.boolean(), async (p, values, setsOnly) => {
        if (setsOnly) for (const name of 'AB') values.set(name, values.get(name).support());
        const { A, B, x, n } = Object.fromEntries(values);
        const pins = `|A| = ${A.size} ∧ |B| = ${B.size} ∧ |supp(A)| = ${A.supportSize} ∧
          |A ∩ B| = ${A.intersection(B).size} ∧ A[x] = ${A.count(x)} ∧ n = ${n}`;
        const goal = trial(claimFor(p), values) === 'fails' ? p : `¬(${p})`;
        const claim = { ...claimFor(`${pins} ⇒ ${goal}`), setsOnly };
        expect(trial(claim, values)).toBe('fails');

        const session = new Session(z3);
        for (const detail of ['points', 'lemmas', 'regions', 'cells', 'deep']) {
          const encoding = await encodeUnbounded(claim, detail, session).catch((error) => {
            if (!(error instanceof NotEncodable)) throw error;
          });
          if (encoding) expect((await session.ask(encoding.query, 0.02)).status).not.toBe('unsat');
        }
        const elements = contentsOf(claim, values).elements.length;
        const { query, decode } = encodeBounded(claim, { elements });
        const { valueOf } = await new Session(z3).ask(query);
        expect(
          trial(
            claim,
            decode((term) => valueOf(String(term))),
          ),
        ).toBe('fails');
      }),
      runs(25),
    );
  },
  patience,
);

test('every operation but the product has an encoding', () => {
  const operand = { multiset: 'A', integer: '|B|', element: 'x', boolean: '(x ∈ B)' };
  const refused = OPERATIONS.filter(
    ({ id, parameters, result, infix, prefix, functions, methods }) => {
      const operands = parameters.map((type) => operand[type]);
      const text = infix
        ? operands.join(` ${infix[0]} `)
        : prefix
          ? prefix[0] + operands[0]
          : functions
            ? `${functions[0]}(${operands})`
            : `A.${methods[0]}(${operands.slice(1)})`;
      try {
        encodeBounded(claimFor(`(${text}) = ${operand[result]}`), { elements: 1 });
        return false;
      } catch (error) {
        expect(error, id).toBeInstanceOf(NotEncodable);
        return true;
      }
    },
  );
  expect(refused.map(({ id }) => id)).toEqual(['product']);
});
