import { requires } from '../checked/clauses.js';
import { allowGhostChange } from '../checked/context.js';
import { copyGhost } from '../checked/copy.js';
import { nextId } from '../checked/journal.js';
import { Kind, Token } from '../checked/token.js';
import { brief } from '../print.js';

interface Half {
  readonly id: number;
  readonly value: unknown;
}

/** The half of a ghost variable that a client holds. `GhostVarAuth.new` makes it. */
export class GhostVar<T> extends Token {
  /** The number of the variable, which both halves share. */
  id(): number {
    return CLIENT.read(this, 'id').id;
  }

  /** `@`: the value of the variable. */
  view(): T {
    return copyGhost(CLIENT.read(this, 'view').value as T);
  }
}

/** The authoritative half of a ghost variable. Either half can read it, and it takes both to change it. */
export class GhostVarAuth<T> extends Token {
  /** A new variable, as its two halves. */
  static new<T>(value: T): [GhostVarAuth<T>, GhostVar<T>] {
    allowGhostChange('GhostVarAuth.new');
    const half = { id: nextId('GhostVar'), value: copyGhost(value) };
    return [AUTHORITY.mint(half), CLIENT.mint(half)];
  }

  /** The number of the variable, which both halves share. */
  id(): number {
    return AUTHORITY.read(this, 'id').id;
  }

  /** `@`: the value of the variable. */
  view(): T {
    return copyGhost(AUTHORITY.read(this, 'view').value as T);
  }

  /** Checks that `v` is the other half, and so has the same value. */
  agree(v: GhostVar<T>): void {
    sharedId(this, v, 'GhostVarAuth.agree');
  }

  /** Changes the value in this half and in `v`, which must be the other. */
  update(v: GhostVar<T>, newValue: T): void {
    const half = { id: sharedId(this, v, 'GhostVarAuth.update'), value: copyGhost(newValue) };
    AUTHORITY.write(this, half);
    CLIENT.write(v, half);
  }
}

const AUTHORITY = halfKind('GhostVarAuth', 'Auth', GhostVarAuth);
const CLIENT = halfKind('GhostVar', 'Var', GhostVar);

function halfKind(name: string, row: string, type: { prototype: Token }): Kind<Half> {
  const label = ({ id, value }: Half): string => `${row}#${id}=${brief(value, 30)}`;
  return new Kind({ name, type, label, amount: () => 1 });
}

function sharedId(authority: Token, client: Token, where: string): number {
  const [mine, theirs] = [AUTHORITY.own(authority, where).id, CLIENT.own(client, where).id];
  requires(mine === theirs, where, 'self.id() == v.id()', { 'self.id()': mine, 'v.id()': theirs });
  return mine;
}
