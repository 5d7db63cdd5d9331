import type { Bytes } from './chunks.js';
import { decodeUtf8 } from './encoding.js';
import { checkLimit } from './limits.js';
import type { ReadLimits } from './limits.js';

const LF = 0x0a;
const CR = 0x0d;
/** A bucket is four integers, which share a cache line. A length of 0 marks it free. */
const [HASH, LENGTH, START, ID, BUCKET] = [0, 1, 2, 3, 4];
/** Distinct lines are decoded about this many bytes at a time. */
const BATCH = 1 << 20;

/**
 * Counts the lines of UTF-8 text without making a string of each: an open-addressed hash table
 * over the bytes, read four at a time. Only the distinct lines are kept and decoded. Any line end
 * will do, and empty lines are passed over.
 */
export class LineTable {
  readonly #limits: ReadLimits;
  /** Random, so that no file can be made to fall into one bucket. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;
  #buckets = new Int32Array(1024 * BUCKET);
  /** By the order in which lines were first seen. */
  #counts = new Float64Array(512);
  #size = 0;
  /** The distinct lines in that order, each followed by LF. */
  #text = new Uint8Array(1 << 16);
  #textView = new DataView(this.#text.buffer);
  #textLength = 0;
  /** The input: an unfinished line, the latest chunk, and room to read a word past the end. */
  #input = new Uint8Array(0);
  #unfinished = 0;

  constructor(limits: ReadLimits) {
    this.#limits = limits;
  }

  feed(chunk: Bytes): void {
    const length = this.#unfinished + chunk.length;
    if (length + 4 > this.#input.length) this.#input = grown(this.#input, 2 * length + 4);
    this.#input.set(chunk, this.#unfinished);
    let whole = chunk.length;
    while (whole > 0 && chunk[whole - 1] !== LF && chunk[whole - 1] !== CR) whole--;
    if (whole > 0) {
      const end = this.#unfinished + whole;
      this.#countLines(end);
      this.#input.copyWithin(0, end, length);
      this.#unfinished = length - end;
    } else this.#unfinished = length;
    checkLimit(this.#limits, 'lineLength', this.#unfinished);
  }

  /** Counts the last line, if no line end followed it. */
  end(): void {
    this.feed(Uint8Array.of(LF));
  }

  forEach(visit: (line: string, count: number) => void): void {
    const text = this.#text.subarray(0, this.#textLength);
    for (let start = 0, id = 0; start < text.length;) {
      const end = text.indexOf(LF, Math.min(start + BATCH, text.length - 1));
      for (const line of decodeUtf8(text.subarray(start, end)).split('\n')) {
        visit(line, this.#counts[id++]!);
      }
      start = end + 1;
    }
  }

  /** Counts the lines before `end`, where one ends. */
  #countLines(end: number): void {
    const input = this.#input;
    const view = new DataView(input.buffer);
    const seed = this.#seed;
    for (let start = 0; start < end;) {
      let hash = seed;
      let at = start;
      let word: number;
      let lineEnds: number;
      // Until a word holds a line end, which sets the top bit of that byte in `lineEnds`.
      for (; ; at += 4) {
        word = view.getInt32(at, true);
        const lf = word ^ 0x0a0a0a0a;
        const cr = word ^ 0x0d0d0d0d;
        lineEnds = (((lf - 0x01010101) & ~lf) | ((cr - 0x01010101) & ~cr)) & 0x80808080;
        if (lineEnds !== 0) break;
        hash = mix(hash, word);
      }
      const tailBits = 24 - Math.clz32(lineEnds & -lineEnds);
      const length = at + (tailBits >> 3) - start;
      if (length > 0) this.#count(view, start, length, mix(hash, word & ((1 << tailBits) - 1)));
      start += length + 1;
    }
  }

  #count(input: DataView, start: number, length: number, hash: number): void {
    const buckets = this.#buckets;
    const mask = buckets.length - 1;
    for (let at = (hash << 2) & mask; ; at = (at + BUCKET) & mask) {
      if (buckets[at + HASH] === hash && buckets[at + LENGTH] === length) {
        if (!sameBytes(input, start, this.#textView, buckets[at + START]!, length)) continue;
        this.#counts[buckets[at + ID]!]!++;
        return;
      }
      if (buckets[at + LENGTH] === 0) return this.#insert(at, start, length, hash);
    }
  }

  #insert(at: number, start: number, length: number, hash: number): void {
    const id = this.#size++;
    const from = this.#textLength;
    this.#textLength += length + 1;
    checkLimit(this.#limits, 'distinct', this.#size);
    checkLimit(this.#limits, 'distinctText', this.#textLength - this.#size);
    if (this.#textLength + 4 > this.#text.length) {
      this.#text = grown(this.#text, 2 * this.#textLength + 4);
      this.#textView = new DataView(this.#text.buffer);
    }
    const [text, input, buckets] = [this.#text, this.#input, this.#buckets];
    if (length > 40) text.set(input.subarray(start, start + length), from);
    else for (let i = 0; i < length; i++) text[from + i] = input[start + i]!;
    text[from + length] = LF;
    buckets[at + HASH] = hash;
    buckets[at + LENGTH] = length;
    buckets[at + START] = from;
    buckets[at + ID] = id;
    this.#counts[id] = 1;
    if (this.#size === this.#counts.length) this.#double();
  }

  /** Keeps the table at most half full. */
  #double(): void {
    const counts = new Float64Array(2 * this.#counts.length);
    counts.set(this.#counts);
    const old = this.#buckets;
    const buckets = new Int32Array(2 * old.length);
    const mask = buckets.length - 1;
    for (let from = 0; from < old.length; from += BUCKET) {
      if (old[from + LENGTH] === 0) continue;
      let to = (old[from + HASH]! << 2) & mask;
      while (buckets[to + LENGTH] !== 0) to = (to + BUCKET) & mask;
      for (let i = 0; i < BUCKET; i++) buckets[to + i] = old[from + i]!;
    }
    this.#counts = counts;
    this.#buckets = buckets;
  }
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  const folded = Math.imul(product ^ (product >>> 15), 0x85ebca6b);
  return folded ^ (folded >>> 13);
}

/** Both views must have room for a whole word after the last byte compared. */
function sameBytes(a: DataView, i: number, b: DataView, j: number, length: number): boolean {
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    if (a.getInt32(i + at, true) !== b.getInt32(j + at, true)) return false;
  }
  const tail = (1 << (8 * (length - at))) - 1;
  return ((a.getInt32(i + at, true) ^ b.getInt32(j + at, true)) & tail) === 0;
}

function grown(bytes: Bytes, length: number): Bytes {
  const copy = new Uint8Array(length);
  copy.set(bytes);
  return copy;
}
