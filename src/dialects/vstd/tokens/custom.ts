import { toFunction } from '../../arguments.js';
import { describeValue, MultisetError } from '../../../core/errors.js';
import { requires, wholeNumber } from '../checked/clauses.js';
import { allowGhostChange, inSpec } from '../checked/context.js';
import { copyGhost } from '../checked/copy.js';
import { nextId } from '../checked/journal.js';
import { Kind, Token } from '../checked/token.js';
import { tokensIn } from '../checked/wrappers.js';
import { ContractError } from '../errors.js';
import { brief } from '../print.js';

/** A token of a kind made by `defineToken`. */
export interface CustomToken<Fields> extends Token {
  /** Tells apart the tokens of its kind. */
  id(): number;
  /** `@`: a copy of the fields. */
  view(): Fields;
}

/** The authority over a kind of token. Keep it private, and hand out functions that use it. */
export interface TokenKind<Fields> {
  /** A new token. The fields are copied, and may not hold a token. */
  mint(fields: Fields): CustomToken<Fields>;
  /** Checks that the caller owns a token of this kind, and gives its fields. */
  borrow(token: CustomToken<Fields>): Fields;
  /** Like `borrow`, but ends the token. To change fields, consume a token and mint another. */
  consume(token: CustomToken<Fields>): Fields;
}

interface State<Fields> {
  readonly id: number;
  readonly fields: Fields;
  readonly shares: number;
}

/** A new kind of unforgeable token. `shares` gives a token's count in the chart, which is else 1. */
export function defineToken<Fields>(
  name: string,
  shares: (fields: Fields) => number = () => 1,
): TokenKind<Fields> {
  if (typeof name !== 'string' || name === '') {
    throw new MultisetError(`A kind of token needs a name, but found ${describeValue(name)}.`);
  }
  toFunction(shares, 'second argument of defineToken');

  class Custom extends Token implements CustomToken<Fields> {
    id(): number {
      return kind.read(this, `${name}.id`).id;
    }

    view(): Fields {
      return copyGhost(kind.read(this, `${name}.view`).fields);
    }
  }

  const kind: Kind<State<Fields>> = new Kind({
    name,
    type: Custom,
    label: ({ id, fields }) =>
      `${name}#${id}${fields === undefined ? '' : `=${brief(fields, 40)}`}`,
    amount: (state) => state.shares,
  });

  return Object.freeze({
    mint(fields: Fields): CustomToken<Fields> {
      const where = `${name}.mint`;
      allowGhostChange(where);
      const [token] = tokensIn(fields, where);
      if (token) throw new ContractError(where, 'a token has only spec fields', { field: token });
      const count = inSpec(() => shares(fields));
      requires(wholeNumber(count) >= 0, where, 'shares(fields) >= 0', { 'shares(fields)': count });
      return kind.mint<Custom>({
        id: nextId(name),
        fields: copyGhost(fields),
        shares: wholeNumber(count),
      });
    },
    borrow: (token: Token): Fields => copyGhost(kind.own(token, `${name}.borrow`).fields),
    consume(token: Token): Fields {
      const { fields } = kind.own(token, `${name}.consume`);
      kind.consume(token, `${name}.consume`);
      return copyGhost(fields);
    },
  });
}
