import { isPrimitive, isTuple } from '../../core/element.js';
import { describeValue, LimitError, MultisetError } from '../../core/errors.js';
import { Multiset } from '../../core/multiset.js';
import type { Collector } from './collector.js';
import { countFrom, isSmallCount, JsonItems } from './json-items.js';
import { JSON_STRING, JsonSplitter, parseExactly } from './json-splitter.js';
import type { Container, OnValue } from './json-splitter.js';
import { checkLimit } from './limits.js';
import { ReadError } from './messages.js';
import { namedColumns } from './options.js';
import { countLineEnds, isBlank } from './text-input.js';
import type { TextInput } from './text-input.js';

/** Where the items of a JSON text lie. */
interface Shape {
  container: Container;
  /** The position just inside the container. */
  start: number;
  /** The name of the array, if an object is wrapped round it. */
  list?: string;
}

const OWN_JSON = /^\s*\{\s*"multiset"\s*:\s*\[\s*[[\]]/;
/** The sample may end inside a string, so the closing quote is optional. */
const LANDMARK = new RegExp(String.raw`${JSON_STRING}?|[[\]{}]|:\s*\d`, 'g');
const VALUES: Shape = { container: 'values', start: 0 };

/** Reads an array of elements, an object of counts, or what `toJSON` wrote. */
export async function readJson(input: TextInput, collector: Collector): Promise<void> {
  const { sample } = input;
  let shape = shapeOf(sample);
  if (shape.container === '{' && namedColumns(collector.options).length > 0) shape = VALUES;
  const isOwn = shape.list === 'multiset' && OWN_JSON.test(sample);
  if (shape.list !== undefined && !isOwn) {
    collector.warnings.add(`Only the array ${describeValue(shape.list)} in the JSON is read.`);
  }

  const items = new JsonItems(collector);
  const onValue: OnValue = (value, line, name) => {
    if (isOwn) return addOwn(value, line, collector);
    if (name === undefined) return items.add(value, line);
    const count = countFrom(value, line, collector, name);
    if (count !== undefined) collector.add(collector.text(name), count);
  };
  const firstLine = 1 + countLineEnds(sample.slice(0, shape.start));
  const splitter = new JsonSplitter(shape.container, firstLine, onValue);
  let toSkip = shape.start;
  for await (const piece of input.pieces()) {
    splitter.write(piece.slice(toSkip));
    toSkip = Math.max(0, toSkip - piece.length);
    checkLimit(collector.limits, 'lineLength', splitter.held.length);
  }
  if (input.isCut) return;
  splitter.end();
  checkEnding(splitter, shape);
}

export async function readJsonLines(input: TextInput, collector: Collector): Promise<void> {
  const items = new JsonItems(collector);
  await input.forEachLine((text, line) => {
    let value: unknown;
    try {
      value = parseExactly(text);
    } catch {
      return collector.warnings.badRow(`${describeValue(text)} is not valid JSON.`, line);
    }
    items.add(value, line);
  });
}

/**
 * Tells apart an array; values one after another, as `jq` prints them; an object round a list, as
 * an API returns it; and an object of counts.
 */
function shapeOf(sample: string): Shape {
  const [lead = '', opener] = /^\s*([[{])/.exec(sample) ?? [];
  if (opener !== '{') return opener ? { container: '[', start: lead.length } : VALUES;
  const lists: Shape[] = [];
  let [depth, name, hasCounts, hasRecords, isClosed] = [0, '', false, false, false];
  for (const { 0: token, index } of sample.matchAll(LANDMARK)) {
    if (isClosed) return VALUES;
    if (depth === 1 && token[0] === '"') name = token.slice(1, -1);
    if (depth === 1 && token === '[') lists.push({ container: '[', start: index + 1, list: name });
    hasCounts ||= depth === 1 && token[0] === ':';
    hasRecords ||= depth === 2 && token === '{' && lists.at(-1)?.list === name;
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') isClosed = --depth === 0;
  }
  const isWrapper = lists.length === 1 && (hasRecords || !hasCounts);
  return isWrapper ? lists[0]! : { container: '{', start: lead.length };
}

/** After the items may come only the rest of the object round them. */
function checkEnding({ held, line }: JsonSplitter, { list }: Shape): void {
  if (list === undefined && isBlank(held)) return;
  try {
    JSON.parse(`${list === undefined ? '[]' : '{"": []'}${held}`);
  } catch {
    const fault = isBlank(held)
      ? 'the last "}" is missing'
      : `${describeValue(held.trim())} is out of place`;
    throw new ReadError(`this is not valid JSON: ${fault}.`, line);
  }
}

function addOwn(pair: unknown, line: number, collector: Collector): void {
  let entry: Multiset;
  try {
    // Most entries are this plain, and a multiset for each would take several times as long.
    if (isTuple(pair) && pair.length === 2 && isPrimitive(pair[0]) && isSmallCount(pair[1])) {
      return collector.add(collector.tidied(pair[0]), pair[1]);
    }
    entry = Multiset.fromJSON({ multiset: [pair] });
  } catch (error) {
    if (!(error instanceof MultisetError) || error instanceof LimitError) throw error;
    return collector.warnings.badRow(error.message, line);
  }
  collector.addAll(entry);
}
