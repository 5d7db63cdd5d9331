import { describeValue } from '../../core/errors.js';
import { exactNumber } from './exact-number.js';
import { ReadError } from './messages.js';
import { countLineEnds, isBlank } from './text-input.js';

/** The source of a pattern for a JSON string. */
export const JSON_STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;

const MAY_ROUND = /[\d.]{16}|\d[eE][-+]?\d{3}/;
const STRING_OR_NUMBER = new RegExp(String.raw`${JSON_STRING}|-?\d[\d.eE+-]*`, 'g');
const MEMBER = new RegExp(String.raw`^\s*(${JSON_STRING})\s*:`);

const [LF, QUOTE, COMMA, BACKSLASH, OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] =
  Array.from('\n",\\[]{}', (character) => character.charCodeAt(0));

/** `JSON.parse`, except that a number which it would round comes back as text. */
export function parseExactly(text: string): unknown {
  const value: unknown = JSON.parse(text);
  if (typeof value === 'string' || !MAY_ROUND.test(text)) return value;
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) =>
      token[0] === '"' || typeof exactNumber(token) === 'number' ? token : `"${token}"`,
    ),
  );
}

/** What to take apart: an array, an object, or values that follow one another. */
export type Container = '[' | '{' | 'values';

/** Called with a value, the line on which it starts, and its name if an object holds it. */
export type OnValue = (value: unknown, line: number, name?: string) => void;

/**
 * Cuts a JSON container into its items as the text arrives, so that a file of any length is never
 * in memory whole. It only follows quotes and brackets: `JSON.parse` reads and checks each item.
 */
export class JsonSplitter {
  readonly #container: Container;
  readonly #onValue: OnValue;
  #depth = 0;
  #isInString = false;
  #isEscaped = false;
  #hasItems = false;
  /** The line on which `held` starts. */
  #line: number;
  isClosed = false;
  /** The unfinished item or, once the container is closed, what follows it. */
  held = '';

  /** The text to come starts on `line`, just inside the container's opening bracket. */
  constructor(container: Container, line: number, onValue: OnValue) {
    this.#container = container;
    this.#line = line;
    this.#onValue = onValue;
  }

  /** The line of the first thing in `held`. */
  get line(): number {
    return this.#line + countLineEnds(/^\s*/.exec(this.held)![0]);
  }

  /** Takes text whose line ends are `\n`. @throws ReadError with the line of a fault. */
  write(text: string): void {
    const separator = this.#container === 'values' ? LF : COMMA;
    let start = 0;
    for (let at = 0; at < text.length && !this.isClosed; at++) {
      const code = text.charCodeAt(at);
      if (this.#isInString) {
        if (code === LF) this.#refuse('a quote is not closed', text.slice(start, at));
        this.#isInString = this.#isEscaped || code !== QUOTE;
        this.#isEscaped = !this.#isEscaped && code === BACKSLASH;
      } else if (code === QUOTE) this.#isInString = true;
      else if (code === OPEN_ARRAY || code === OPEN_OBJECT) this.#depth++;
      else if (this.#depth > 0)
        this.#depth -= Number(code === CLOSE_ARRAY || code === CLOSE_OBJECT);
      else if (code === separator || code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
        this.held += text.slice(start, at);
        start = at + 1;
        this.#endItem(text[at]!);
      }
    }
    this.held += text.slice(start);
  }

  end(): void {
    if (this.#container === 'values') this.write('\n');
    if (this.isClosed || (this.#container === 'values' && this.held === '')) return;
    const line = this.#line + countLineEnds(this.held.trimEnd());
    throw new ReadError('the JSON stops before its end. The file may be cut short.', line);
  }

  #endItem(mark: string): void {
    const container = this.#container;
    this.isClosed = mark === ']' || mark === '}';
    if (this.isClosed && container + mark !== '[]' && container + mark !== '{}') {
      this.#refuse(`"${mark}" closes nothing`);
    }
    if (!isBlank(this.held)) this.#parseItem();
    else if (mark === ',' || (this.isClosed && this.#hasItems)) {
      this.#refuse('there is a comma too many');
    }
    this.#line += countLineEnds(this.held) + Number(mark === '\n');
    this.#hasItems = true;
    this.held = '';
  }

  #parseItem(): void {
    const { held, line } = this;
    let value: unknown;
    let name: string | undefined;
    try {
      const [head = '', quotedName = ''] = (this.#container === '{' && MEMBER.exec(held)) || [];
      if (this.#container === '{') name = JSON.parse(quotedName) as string;
      value = parseExactly(held.slice(head.length));
    } catch {
      const item = describeValue(held.trim().replace(/\s+/g, ' '));
      throw new ReadError(`the item ${item} is not valid JSON.`, line);
    }
    this.#onValue(value, line, name);
  }

  #refuse(fault: string, more = ''): never {
    const line = this.#line + countLineEnds(this.held + more);
    throw new ReadError(`this is not valid JSON: ${fault}.`, line);
  }
}
