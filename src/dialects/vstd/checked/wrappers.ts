import { Map as SpecMap } from '../collections/map.js';
import { Seq } from '../collections/seq.js';
import { ContractError } from '../errors.js';
import { brief } from '../print.js';
import { allowGhostChange, allowGhostRead } from './context.js';
import { copyGhost } from './copy.js';
import { checkOwned, isGhostToken, Kind, Token } from './token.js';

/** A value for specifications only, as made by `Ghost(value)`. */
export class GhostValue<T> extends Token {
  /** `@`: the value. Exec code may read it only inside `proof` or `assert`. */
  view(): T {
    allowGhostRead('Ghost.view');
    return copyGhost(GHOST.read(this, 'view') as T);
  }
}

/** Tokens on their way through exec code, as made by `Tracked(value)`. */
export class TrackedValue<T> extends Token {
  /** `@`: a ghost copy of the contents. Exec code may read it only inside `proof` or `assert`. */
  view(): T {
    allowGhostRead('Tracked.view');
    return copyGhost(TRACKED.read(this, 'view').contents as T);
  }

  /** Takes the contents out, like the pattern `Tracked(t)`, and consumes the wrapper. */
  get(): T {
    const { contents } = TRACKED.own(this, 'get');
    TRACKED.consume(this, 'get');
    return contents as T;
  }

  /** The contents, which stay in the wrapper. */
  borrow(): T {
    return TRACKED.own(this, 'borrow').contents as T;
  }
}

const GHOST = new Kind<unknown>({
  name: 'Ghost',
  type: GhostValue,
  label: (value) => `Ghost(${brief(value)})`,
});

const TRACKED = new Kind<{ contents: unknown }>({
  name: 'Tracked',
  type: TrackedValue,
  label: ({ contents }) => `Tracked(${brief(contents)})`,
});

/** A value for specifications only. */
export type Ghost<T> = GhostValue<T>;

/** Wraps a copy of `value` for specifications. A token in it can be read, but gives no permission. */
export function Ghost<T>(value: T): Ghost<T> {
  return GHOST.mint(copyGhost(value));
}

/** Tokens on their way through exec code. */
export type Tracked<T> = TrackedValue<T>;

/** Wraps tokens that the caller owns, so that they can be passed to an exec function. */
export function Tracked<T>(contents: T): Tracked<T> {
  allowGhostChange('Tracked');
  for (const token of tokensIn(contents, 'Tracked')) checkOwned(token, 'Tracked');
  return TRACKED.mint({ contents });
}

/** @internal The value in a `Ghost`, or any other value as it is. */
export function withoutGhost<T>(value: T | Ghost<T>): T {
  return (GHOST.has(value) ? GHOST.read(value, 'view') : value) as T;
}

/** @internal A `Tracked` as it is now, with ghost copies inside, or `undefined` for anything else. */
export function trackedSnapshot(value: unknown): Token | undefined {
  if (!TRACKED.has(value)) return undefined;
  return TRACKED.mint({ contents: copyGhost(TRACKED.read(value, 'view').contents) });
}

/** @internal The ghost tokens at any level of a value. None may be there twice. */
export function tokensIn(value: unknown, where: string): Set<Token> {
  const tokens = new Set<Token>();
  const seen = new Set<unknown>();
  const pending = [value];
  while (pending.length > 0) {
    const part = pending.pop();
    if (isGhostToken(part)) {
      if (tokens.has(part))
        throw new ContractError(where, 'a token cannot be copied', { token: part });
      tokens.add(part);
    } else if (typeof part === 'object' && part !== null && !seen.has(part)) {
      seen.add(part);
      for (const inner of partsOf(part)) pending.push(inner);
    }
  }
  return tokens;
}

function partsOf(container: object): Iterable<unknown> {
  if (TRACKED.has(container)) return [TRACKED.read(container, 'view').contents];
  if (container instanceof Seq) return container;
  if (container instanceof Map || container instanceof Set) return container.values();
  if (container instanceof SpecMap) return container.dom().isKnownFinite() ? container : [];
  return Object.values(container) as unknown[];
}
