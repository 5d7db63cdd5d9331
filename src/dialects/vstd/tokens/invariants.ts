import { toFunction } from '../../arguments.js';
import type { Count } from '../../../core/count.js';
import { holds, requires, sourceOf, wholeNumber } from '../checked/clauses.js';
import { allowExec, allowGhostChange, context, finished, within } from '../checked/context.js';
import { copyData, copyGhost } from '../checked/copy.js';
import { allOrNothing, nextId } from '../checked/journal.js';
import { checkOwned, Kind, setHolder, Token } from '../checked/token.js';
import { tokensIn } from '../checked/wrappers.js';
import { ContractError } from '../errors.js';

/** Which values `v` are allowed, given the constant `k`: a function, or an object with `inv`. */
export type InvariantPredicate<K, V> = ((k: K, v: V) => boolean) | { inv(k: K, v: V): boolean };

/** Gets the stored value. It returns the next one, or nothing to keep the one that it was given. */
export type InvariantBlock<V> = (value: V) => V | void;

interface Stored {
  readonly name: string;
  readonly constant: unknown;
  readonly namespace: number;
  readonly predicate: InvariantPredicate<never, never>;
  readonly value: unknown;
  readonly isOpen?: boolean;
}

/** Owns a value, and the tokens in it. It lends them to a block, which must restore its predicate. */
export abstract class Invariant<K, V> extends Token {
  /** The constant that it was made with. */
  constant(): K {
    return copyGhost(kindOf(this).read(this, 'constant').constant as K);
  }

  /** The namespace that it was made with. */
  namespace(): number {
    return kindOf(this).read(this, 'namespace').namespace;
  }

  /** Whether `v` may be stored. */
  inv(v: V): boolean {
    return allows(kindOf(this).read(this, 'inv'), v);
  }

  /** Consumes the invariant, which must not be open, and gives its value. */
  intoInner(): V {
    const kind = kindOf(this);
    const { name, value, isOpen } = kind.own(this, 'intoInner');
    if (isOpen) throw new ContractError(`${name}.intoInner`, 'an open invariant is not consumed');
    kind.consume(this, 'intoInner');
    return release(value as V, name);
  }
}

/** An invariant for one thread. `openLocalInvariant` opens it, for any amount of code. */
export class LocalInvariant<K, V> extends Invariant<K, V> {
  declare private readonly local: never;

  /** Stores `v`, which must satisfy `predicate(k, v)`, in the namespace `ns`. */
  static new<K, V>(
    k: K,
    v: V,
    ns: Count,
    predicate: InvariantPredicate<K, V>,
  ): LocalInvariant<K, V> {
    return create(LOCAL, k, v, ns, predicate);
  }
}

/** An invariant that threads may share. `openAtomicInvariant` opens it, for one atomic operation. */
export class AtomicInvariant<K, V> extends Invariant<K, V> {
  declare private readonly atomic: never;

  /** Stores `v`, which must satisfy `predicate(k, v)`, in the namespace `ns`. */
  static new<K, V>(
    k: K,
    v: V,
    ns: Count,
    predicate: InvariantPredicate<K, V>,
  ): AtomicInvariant<K, V> {
    return create(ATOMIC, k, v, ns, predicate);
  }
}

/** Pays for one `openAtomicInvariantInProof`. */
export class OpenInvariantCredit extends Token {
  declare private readonly credit: never;
}

const LOCAL = invariantKind('LocalInvariant', LocalInvariant);
const ATOMIC = invariantKind('AtomicInvariant', AtomicInvariant);
const CREDITS = new Kind<null>({
  name: 'OpenInvariantCredit',
  type: OpenInvariantCredit,
  label: () => 'OpenInvariantCredit',
  amount: () => 1,
});

/** Lends the value to `block`. If that throws or breaks the predicate, its changes are undone. */
export function openLocalInvariant<K, V>(
  invariant: LocalInvariant<K, V>,
  block: InvariantBlock<V>,
): void {
  allOrNothing(() => {
    LOCAL.ownInOneThread(invariant, 'open');
    open(LOCAL, invariant, block);
  });
}

/** Like `openLocalInvariant`, but `block` may have no exec code beyond one atomic operation. */
export function openAtomicInvariant<K, V>(
  invariant: AtomicInvariant<K, V>,
  block: InvariantBlock<V>,
): void {
  if (context().mode === 'proof') {
    throw new ContractError('openAtomicInvariant', 'proof code uses openAtomicInvariantInProof');
  }
  // Blocks that are nested share their one operation.
  allOrNothing(() =>
    within({ block: context().block ?? {} }, () => open(ATOMIC, invariant, block)),
  );
}

/** A credit, made in exec code, with which proof code can open an atomic invariant. */
export function createOpenInvariantCredit(): OpenInvariantCredit {
  within({ block: undefined }, () => allowExec('createOpenInvariantCredit'));
  return CREDITS.mint(null);
}

/** Like `openAtomicInvariant`, but `block` is proof code. It consumes `credit`. */
export function openAtomicInvariantInProof<K, V>(
  credit: OpenInvariantCredit,
  invariant: AtomicInvariant<K, V>,
  block: InvariantBlock<V>,
): void {
  CREDITS.own(credit, 'spend');
  allOrNothing(() => {
    CREDITS.consume(credit, 'spend');
    within({ mode: 'proof' }, () => open(ATOMIC, invariant, block));
  });
}

function invariantKind(name: string, type: { prototype: Token }): Kind<Stored> {
  return new Kind({ name, type, label: (stored) => stored.name, amount: () => 1 });
}

function kindOf(invariant: Token): Kind<Stored> {
  return invariant instanceof LocalInvariant ? LOCAL : ATOMIC;
}

function create<I extends Token>(
  kind: Kind<Stored>,
  k: unknown,
  v: unknown,
  ns: Count,
  predicate: InvariantPredicate<never, never>,
): I {
  const where = `${kind.options.name}.new`;
  allowGhostChange(where);
  toFunction(testOf(predicate), `fourth argument of ${where}(k, v, ns, predicate)`);
  const namespace = wholeNumber(ns);
  requires(!Number.isNaN(namespace), where, 'ns is an integer', { ns });
  return allOrNothing(() => {
    const name = `${kind.options.name}#${nextId(kind.options.name)}`;
    const empty = { name, constant: copyGhost(k), namespace, predicate, value: undefined };
    return kind.mint(holding(empty, v, where, 'requires'));
  });
}

function open<V>(kind: Kind<Stored>, invariant: Token, block: InvariantBlock<V>): void {
  const where = `open${kind.options.name}`;
  const stored = kind.own(invariant, 'open');
  toFunction(block, 'block');
  const { namespaces } = context();
  if (namespaces.includes(stored.namespace)) {
    throw new ContractError(where, 'a namespace is not opened twice at once', {
      namespace: stored.namespace,
      invariant,
    });
  }
  kind.write(invariant, { ...stored, isOpen: true });
  const lent = release(stored.value as V, where);
  const returned = within({ namespaces: [...namespaces, stored.namespace] }, () => block(lent));
  finished(returned, 'An invariant block');
  kind.write(
    invariant,
    holding(stored, returned === undefined ? lent : returned, where, 'on closing,'),
  );
}

/** The state in which an invariant owns `v`. */
function holding(stored: Stored, v: unknown, where: string, when: string): Stored {
  const tokens = tokensIn(v, where);
  for (const token of tokens) checkOwned(token, where);
  if (!allows(stored, v)) {
    const clause = `${when} Pred::inv(k, v): ${sourceOf(testOf(stored.predicate))}`;
    throw new ContractError(where, clause, { k: stored.constant, v });
  }
  for (const token of tokens) setHolder(token, stored.name);
  return { ...stored, value: copyData(v) };
}

function release<V>(value: V, where: string): V {
  for (const token of tokensIn(value, where)) setHolder(token, undefined);
  return copyData(value);
}

function testOf(predicate: InvariantPredicate<never, never>): (k: never, v: never) => boolean {
  return (predicate as { inv?: (k: never, v: never) => boolean })?.inv ?? (predicate as never);
}

function allows({ predicate, constant }: Stored, v: unknown): boolean {
  return holds(testOf(predicate).bind(predicate), [constant, v]);
}
