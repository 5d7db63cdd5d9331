import { describeValue, MultisetError } from '../../../core/errors.js';
import { Printable } from '../print.js';

/** @internal Passed to a collection's constructor, so that `new Seq()` is refused in JavaScript. */
export const INTERNAL: unique symbol = Symbol('internal');

/** What `Multiset`, `Seq`, `Set` and `Map` share. */
export abstract class Collection extends Printable {
  /** @internal */
  protected constructor(key: typeof INTERNAL, name: string) {
    super();
    if (key !== INTERNAL) {
      throw new MultisetError(`Make a vstd ${name} with ${name}.empty() or ${name}.from(…).`);
    }
  }

  /** `=~=`: whether the contents are the same. */
  abstract extEqual(other: this): boolean;

  /** `=~~=`: like `extEqual`, but the arrays, Maps, Sets and classes inside compare by `deepView`. */
  abstract extEqualDeep(other: this): boolean;

  /** `==`, which holds exactly when `extEqual` does. */
  equals(other: this): boolean {
    return this.extEqual(other);
  }

  /** A spec value is its own view. */
  view(): this {
    return this;
  }
}

/** @internal Checks that a caller's value is the collection called `name`. */
export function expectKind<C>(value: C, isOfKind: boolean, name: string): C {
  if (isOfKind) return value;
  throw new MultisetError(
    `Expected a vstd ${name}, but found ${describeValue(value)}. Make one with vstd's ${name}.from.`,
  );
}
