import { excerpt } from '../core/errors.js';
import { toNfc, WORD } from '../core/word.js';
import { NotationError } from './errors.js';
import { readQuoted } from './quoted.js';
import type { Scanner, Token } from './scanner.js';

const BARE_WORD = new RegExp(WORD, 'y');
const OPENER = /[{([]/y;
const COUNT_MARK = /:|=>/y;
const PHRASE = /[^\n\r,:{}()[\]"]*[^\s,:{}()[\]"]/y;
const NAME_AND_COLON = String.raw`(?:[^\s,:{}()[\]"]+|"(?:[^"\\\n]|\\.)*")\s*:(?!:)`;
const JSON_OBJECT = /\{\s*(?:\}|"(?:[^"\\\n]|\\.)*"\s*:)/y;

/** The start of a record: `(name:` or `(:)`. */
export const RECORD = new RegExp(String.raw`\(\s*(?::\s*\)|${NAME_AND_COLON})`, 'y');

export interface Entry<E, C> {
  element: E;
  /** Undefined where none is written, which means 1. */
  count: C | undefined;
}

/** What to make of each piece of a literal: values for a box, syntax for an expression. */
export interface LiteralBuilder<E, C> {
  word(token: Token): E;
  text(text: string, token: Token): E;
  tuple(items: E[], token: Token): E;
  record(fields: [string, E][], token: Token): E;
  multiset(entries: Entry<E, C>[], token: Token): E;
  /** Reads the count that follows a colon. */
  count(): C;
}

/** The language a literal came from, which settles what braces inside it mean. */
export type Origin = 'notation' | 'json' | 'elixir';

/** The grammar of elements and multiset literals. */
export class LiteralReader<E, C> {
  readonly #scanner: Scanner;
  readonly #build: LiteralBuilder<E, C>;
  readonly #origin: Origin;

  constructor(scanner: Scanner, build: LiteralBuilder<E, C>, origin: Origin = 'notation') {
    this.#scanner = scanner;
    this.#build = build;
    this.#origin = origin;
  }

  element(): E {
    const scanner = this.#scanner;
    const start = scanner.next;
    const text = readQuoted(scanner);
    if (text !== undefined) return this.#build.text(text, scanner.since(start));
    if (scanner.peek(OPENER)) return this.#bracketed();
    if (this.#origin === 'elixir') {
      const map = scanner.take('%{');
      if (map) return this.multiset(map, '}');
      if (scanner.take(':')) return this.#build.text(this.#name(), scanner.since(start));
    }
    const word = scanner.take(BARE_WORD);
    if (!word) throw scanner.expected('an element', 'Write a word, a number or "quoted text".');
    return word.text === '∅' ? this.#build.multiset([], word) : this.#build.word(word);
  }

  /** An element and, if one is written, its count. */
  entry(): Entry<E, C> {
    const element = this.element();
    return { element, count: this.#scanner.take(COUNT_MARK) && this.#build.count() };
  }

  /** The rest of a multiset, after its opening bracket. */
  multiset(opener: Token, closer: string): E {
    const entries = this.#list(opener, closer, () => this.entry());
    return this.#build.multiset(entries, this.#scanner.since(opener.start));
  }

  #bracketed(): E {
    const scanner = this.#scanner;
    const isRecord = scanner.peek(RECORD) ?? (this.#origin === 'json' && scanner.peek(JSON_OBJECT));
    const opener = scanner.take(OPENER)!;
    const closer = '})]'['{(['.indexOf(opener.text)]!;
    if (isRecord) return this.#record(opener, closer);
    if (opener.text === '{' && this.#origin !== 'elixir') return this.multiset(opener, closer);
    const items = this.#list(opener, closer, () => this.element());
    const token = scanner.since(opener.start);
    const onlyGroups = opener.text === '(' && items.length === 1 && !/,\s*\)$/.test(token.text);
    return onlyGroups ? items[0]! : this.#build.tuple(items, token);
  }

  #record(opener: Token, closer: string): E {
    const scanner = this.#scanner;
    const names = new Set<string>();
    scanner.take(':');
    const fields = this.#list(opener, closer, (): [string, E] => {
      const start = scanner.next;
      const name = this.#name();
      if (names.has(name)) {
        const message = `The field "${excerpt(name)}" is given twice. Remove one.`;
        throw new NotationError(message, scanner.since(start));
      }
      names.add(name);
      if (!scanner.take(':')) throw scanner.expected('":" and the value of the field');
      return [name, this.element()];
    });
    return this.#build.record(fields, scanner.since(opener.start));
  }

  #name(): string {
    const name = readQuoted(this.#scanner);
    if (name !== undefined) return name;
    const word = this.#scanner.take(BARE_WORD);
    if (!word) throw this.#scanner.expected('a name');
    return toNfc(word.text);
  }

  #list<T>(opener: Token, closer: string, readItem: () => T): T[] {
    const scanner = this.#scanner;
    const items: T[] = [];
    scanner.nested(opener, () => {
      while (!scanner.done && !scanner.peek(closer)) {
        const start = scanner.next;
        items.push(readItem());
        if (scanner.take(',') ?? scanner.onNewLine) continue;
        if (scanner.peek(BARE_WORD)) throw this.#missingComma(start);
        break;
      }
    });
    scanner.close(opener, closer, 'a comma or ');
    return items;
  }

  #missingComma(itemStart: number): NotationError {
    const scanner = this.#scanner;
    const gap = { start: scanner.position, end: scanner.position };
    PHRASE.lastIndex = itemStart;
    const phrase = PHRASE.exec(scanner.source)?.[0] ?? '';
    const isPhrase = itemStart + phrase.length > scanner.next;
    const remedy = isPhrase ? `Add one, or quote the whole element: "${excerpt(phrase)}".` : '';
    return scanner.expected('a comma', remedy, { label: 'Add a comma', range: gap, text: ',' });
  }
}
