// Values as `console.log` prints them.
import { Multiset } from '../../core/multiset.js';

const DEPTH = 5;
const ITEMS = 100;

/** The arguments of `console.log` as one text, with `%s` and its like filled in. */
export function formatArguments(values: readonly unknown[]): string {
  const rest = [...values];
  if (typeof rest[0] === 'string' && rest.length > 1) {
    const filled = (rest.shift() as string).replace(/%[sdifoOc%]/g, (directive) => {
      if (directive === '%%') return '%';
      if (rest.length === 0) return directive;
      const value = rest.shift();
      if (directive === '%i' && typeof value === 'number') return String(Math.trunc(value));
      return directive === '%c' ? '' : formatValue(value);
    });
    rest.unshift(filled);
  }
  return rest.map(formatValue).join(' ');
}

/** Text as it is, a multiset in the notation, and anything else much as it would be typed. */
export function formatValue(value: unknown): string {
  return typeof value === 'string' ? value : format(value, []);
}

function format(value: unknown, ancestors: readonly object[]): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${value.name || '(anonymous)'}]`;
  if (typeof value !== 'object' || value === null) {
    return Object.is(value, -0) ? '-0' : String(value);
  }
  if (ancestors.includes(value)) return '[Circular]';
  try {
    return formatObject(value, [...ancestors, value]);
  } catch {
    return '[Unprintable]';
  }
}

function formatObject(value: object, ancestors: readonly object[]): string {
  if (value instanceof Multiset) return value.toString();
  const inner = (part: unknown): string => format(part, ancestors);
  const list = <T>(items: Iterable<T>, size: number, print: (item: T) => string): string => {
    if (ancestors.length > DEPTH) return '…';
    const parts: string[] = [];
    for (const item of items) if (parts.push(print(item)) === ITEMS) break;
    return (size > ITEMS ? [...parts, `… ${size - ITEMS} more`] : parts).join(', ');
  };

  if (Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value)) {
    const items = value as unknown[];
    return `[${list(items, items.length, inner)}]`;
  }
  if (value instanceof Set) return `Set {${list(value, value.size, inner)}}`;
  if (value instanceof Map) {
    return `Map {${list(value, value.size, ([key, item]) => `${inner(key)} => ${inner(item)}`)}}`;
  }
  if (value instanceof Date) return Number.isNaN(+value) ? 'Invalid Date' : value.toISOString();
  const { toString, constructor } = value as { toString?: unknown; constructor?: unknown };
  if (typeof toString === 'function' && toString !== Object.prototype.toString) {
    return String(toString.call(value));
  }

  const fields = Object.keys(value);
  const body = list(fields, fields.length, (name) => {
    const field = Object.getOwnPropertyDescriptor(value, name)!;
    const key = /^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name) ? name : JSON.stringify(name);
    return `${key}: ${'value' in field ? inner(field.value) : '[Getter]'}`;
  });
  const kind = typeof constructor === 'function' && constructor !== Object ? constructor.name : '';
  return `${kind && `${kind} `}${body ? `{ ${body} }` : '{}'}`;
}
