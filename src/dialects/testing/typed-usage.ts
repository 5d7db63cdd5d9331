// Compiled, and never run, by types.test.ts.
import * as Ms from '../ms/index.js';
import { MultiSet } from '../mset/index.js';
import * as vstd from '../vstd/index.js';

const expectType = <T>(value: T): T => value;

const plain = new Map([['cat', 1]]);
const lax = Ms.delete(plain, 'cat', 'all', 'lax');
expectType<Ms.WellFormed<string>>(Ms.put(plain, 'dog', 2, 'strict'));
expectType<Ms.WellFormed<string>>(Ms.union(lax, Ms.fromCounts({ dog: 1 })));
expectType<Ms.WellFormed<string>>(Ms.take(Ms.delete(lax, 'cat', 1), 'cat', 'all')[0]);
expectType<Map<string, number | bigint>>(lax);
// @ts-expect-error A lax result may have zero entries.
expectType<Ms.WellFormed<string>>(Ms.put(plain, 'dog', 'lax'));
// @ts-expect-error Strict mode trusts its input.
Ms.size(lax, 'strict');
if (Ms.isWellFormed(lax)) Ms.size(lax, 'strict');
else Ms.size(lax);

expectType<MultiSet<string>>(MultiSet.from(plain).bitOr(MultiSet.from('abc')));
expectType<MultiSet<Date>>(MultiSet.from([new Date()], (date) => date.getTime()));

expectType<vstd.Seq<number[]>>(vstd.view([[1]]));
expectType<vstd.Map<number, vstd.Seq<vstd.Seq<string>>>>(vstd.deepView(new Map([[1, ['a']]])));
expectType<vstd.Seq<number>>(vstd.seq(vstd.seq(1)).flatten().sort().push(7));
expectType<[vstd.Seq<number>, vstd.Seq<string>]>(vstd.seq(1).zipWith(vstd.seq('a')).unzip());
expectType<boolean>(vstd.map([1, 10], [2, 11]).isMonotonic());
expectType<vstd.Multiset<string>>(vstd.Multiset.fromMap(vstd.map(['a', 2])));
// @ts-expect-error Only numbers have a natural order.
vstd.seq('a').sort();

const double = vstd.execFn(
  { requires: (n) => n > 0, ensures: { doubled: (result, n) => result === 2 * vstd.old(n) } },
  (n: number) => 2 * n,
);
expectType<number>(double(1));
const factorial = vstd.specFn({ decreases: (n) => n }, (n: number): number =>
  n === 0 ? 1 : n * factorial(n - 1),
);
vstd.axiom({ ensures: (_, n: number) => n * n >= 0 })(3);

const allowed = vstd.Ghost((n: number) => n > 0);
vstd.InvCell.new(5, allowed).set(13);
vstd.InvCell.new(5, (n) => n > 0).set(13);
const [cell, perm] = vstd.PAtomic.new(0);
const shared = vstd.AtomicInvariant.new(2, perm, 0, (most, held) => held.view() <= most);
vstd.openAtomicInvariant(shared, (held) => cell.store(held, 1));
// @ts-expect-error A block returns the next value to store, or nothing.
vstd.openAtomicInvariant(shared, (held) => cell.load(held));
// @ts-expect-error The two kinds of invariant do not mix.
vstd.openLocalInvariant(shared, () => {});
// @ts-expect-error A token cannot be forged.
new vstd.FracGhost();
