import type { Count } from '../../../core/count.js';
import { requires, wholeNumber } from '../checked/clauses.js';
import { allowGhostChange } from '../checked/context.js';
import { copyGhost } from '../checked/copy.js';
import { nextId } from '../checked/journal.js';
import { Kind, Token } from '../checked/token.js';
import { brief } from '../print.js';

interface Share {
  readonly id: number;
  /** Tells apart the tokens of one variable. */
  readonly part: number;
  readonly total: number;
  readonly frac: number;
  readonly value: unknown;
}

/** Some whole shares of a ghost variable. Any share can read it, and only all of them can change it. */
export class FracGhost<T> extends Token {
  /** A new variable, and the token with all `total` of its shares. */
  static new<T>(value: T, total: Count = 2): FracGhost<T> {
    allowGhostChange('FracGhost.new');
    const shares = wholeNumber(total);
    requires(shares > 0, 'FracGhost.new', 'TOTAL > 0', { TOTAL: total });
    return mintPart({
      id: nextId('FracGhost'),
      total: shares,
      frac: shares,
      value: copyGhost(value),
    });
  }

  /** A placeholder: all the shares of a new variable whose value is `undefined`. */
  static dummy<T>(total: Count = 2): FracGhost<T> {
    return FracGhost.new(undefined as T, total);
  }

  /** The number of the variable, which all its tokens share. */
  id(): number {
    return SHARES.read(this, 'id').id;
  }

  /** `@`: the value of the variable. */
  view(): T {
    return copyGhost(SHARES.read(this, 'view').value as T);
  }

  /** How many shares this token has. */
  frac(): number {
    return SHARES.read(this, 'frac').frac;
  }

  /** `TOTAL`: how many shares the variable has in all. */
  total(): number {
    return SHARES.read(this, 'total').total;
  }

  /** Whether this token has `frac` shares of the variable `id`. */
  valid(id: number, frac: Count): boolean {
    return this.id() === id && this.frac() === wholeNumber(frac);
  }

  /** Checks that `other` is a token of the same variable, and so has the same value. */
  agree(other: FracGhost<T>): void {
    sameVariable('agree', SHARES.own(this, 'agree'), SHARES.own(other, 'agree'));
  }

  /** Checks that the token is owned, and so has from 1 to `total()` shares. */
  bounded(): void {
    SHARES.own(this, 'bounded');
  }

  /** Moves all the shares to a new token. This one is consumed. */
  take(): FracGhost<T> {
    const share = SHARES.own(this, 'take');
    SHARES.consume(this, 'take');
    return mintPart(share);
  }

  /** Moves `n` shares to a new token. Each must be left with at least one. */
  split(n: Count): FracGhost<T> {
    const share = SHARES.own(this, 'split');
    const moved = wholeNumber(n);
    requires(0 < moved && moved < share.frac, 'FracGhost.split', '0 < n < self.frac()', {
      n,
      'self.frac()': share.frac,
    });
    SHARES.write(this, { ...share, frac: share.frac - moved });
    return mintPart({ ...share, frac: moved });
  }

  /** Adds the shares of `other`, which is consumed. */
  combine(other: FracGhost<T>): void {
    const [mine, theirs] = SHARES.ownBoth(this, other, 'combine');
    sameVariable('combine', mine, theirs);
    SHARES.consume(other, 'combine');
    SHARES.write(this, { ...mine, frac: mine.frac + theirs.frac });
  }

  /** Changes the value. This token must have all the shares. */
  update(v: T): void {
    const share = SHARES.own(this, 'update');
    requires(share.frac === share.total, 'FracGhost.update', 'self.frac() == TOTAL', {
      'self.frac()': share.frac,
      TOTAL: share.total,
    });
    SHARES.write(this, { ...share, value: copyGhost(v) });
  }

  /** Changes the value. This token and `other` must have all the shares between them. */
  updateWith(other: FracGhost<T>, v: T): void {
    const [mine, theirs] = SHARES.ownBoth(this, other, 'updateWith');
    sameVariable('updateWith', mine, theirs);
    requires(
      mine.frac + theirs.frac === mine.total,
      'FracGhost.updateWith',
      'self.frac() + other.frac() == TOTAL',
      { 'self.frac()': mine.frac, 'other.frac()': theirs.frac, TOTAL: mine.total },
    );
    const value = copyGhost(v);
    SHARES.write(this, { ...mine, value });
    SHARES.write(other, { ...theirs, value });
  }
}

const SHARES = new Kind<Share>({
  name: 'FracGhost',
  type: FracGhost,
  label: ({ id, part, value }) => `Frac#${id}${letters(part)}=${brief(value, 30)}`,
  note: ({ frac, total }) => `${frac} of ${total} shares`,
  amount: ({ frac }) => frac,
});

function mintPart<T>(share: Omit<Share, 'part'>): FracGhost<T> {
  return SHARES.mint({ ...share, part: nextId(`FracGhost#${share.id}`) });
}

function sameVariable(method: string, mine: Share, theirs: Share): void {
  requires(mine.id === theirs.id, `FracGhost.${method}`, 'self.id() == other.id()', {
    'self.id()': mine.id,
    'other.id()': theirs.id,
  });
}

/** 1 is `a`, 26 is `z` and 27 is `aa`. */
function letters(n: number): string {
  return n === 0
    ? ''
    : letters(Math.floor((n - 1) / 26)) + String.fromCharCode(97 + ((n - 1) % 26));
}
