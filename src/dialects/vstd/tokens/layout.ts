import { MultisetError } from '../../../core/errors.js';
import { wholeNumber } from '../checked/clauses.js';
import { brief } from '../print.js';

/** The size and alignment of a type, in bytes. */
export interface Layout {
  readonly size: number;
  readonly align: number;
}

/** Rust's primitive types on a 64-bit machine, each aligned to its size. */
const SIZES = {
  ...{ bool: 1, u8: 1, i8: 1, u16: 2, i16: 2, char: 4, u32: 4, i32: 4, f32: 4 },
  ...{ u64: 8, i64: 8, f64: 8, usize: 8, isize: 8, u128: 16, i128: 16 },
};

/** A layout, or the name of a primitive type of Rust's. */
export type TypeLayout = Layout | keyof typeof SIZES;

/** @internal Whether a number is a power of two. */
export function isAlignment(align: number): boolean {
  return align >= 1 && 2 ** Math.round(Math.log2(align)) === align;
}

/** @internal Checks a caller's layout. */
export function toLayout(type: TypeLayout): Layout {
  if (typeof type === 'string' && Object.hasOwn(SIZES, type)) {
    return { size: SIZES[type], align: SIZES[type] };
  }
  const given = type as Partial<Layout> | undefined;
  const [size, align] = [wholeNumber(given?.size), wholeNumber(given?.align)];
  if (size >= 0 && isAlignment(align)) return { size, align };
  throw new MultisetError(
    `A type is a name such as 'u32', or { size, align } with align a power of two, but found ${brief(type)}.`,
  );
}
