import { describeValue } from '../../core/errors.js';
import { readCount } from './count-cell.js';
import { namedColumns } from './options.js';
import type { ReadOptions } from './options.js';
import { filledWidth, findName, usualWidth } from './row.js';
import type { Row } from './row.js';
import { isBlank } from './text-input.js';

/** The top of a table. */
export interface Top {
  /** The number of rows above the table, such as a title. */
  titles: number;
  /** Whether the row after those names the columns. */
  hasHeader: boolean;
  /** What to tell the user when that is only a guess. */
  doubt?: string;
}

const COUNT_WORDS =
  'count|counts|cnt|n|qty|quantity|freq|frequency|multiplicity|copies|occurrences|tally|times|hits';
const HEADING_WORDS =
  'id|uuid|key|code|name|label|title|element|item|value|word|token|term|text|line|message|type|' +
  'kind|category|group|tag|status|level|date|time|timestamp|user|email|url|path|product|sku|' +
  'city|country|number|total|amount|price|description';
const COUNT_HEADING = new RegExp(`(?:^| )(?:${COUNT_WORDS})$|^(?:count|num|number of) `);
const HEADING = new RegExp(`(?:^| )(?:${HEADING_WORDS})s?$`);
const MOST_TITLES = 20;

/** Whether a heading says that its column holds counts. */
export function isCountHeading(name: string): boolean {
  return COUNT_HEADING.test(wordsOf(name));
}

/** Finds where a table starts and whether it has a header, from its first rows that are not empty. */
export function findTop(rows: readonly Row[], options: ReadOptions): Top {
  const names = namedColumns(options).filter((ref) => typeof ref === 'string');
  const named = rows
    .slice(0, MOST_TITLES)
    .findLastIndex(
      (row, i) =>
        names.length > 0 &&
        names.every((name) => findName(row.cells, name) >= 0) &&
        rows
          .slice(0, i)
          .every((above) => findName(above.cells, names[0]!) < 0 || isLone(above, row)),
    );
  if (named >= 0 && options.header !== false) return { titles: named, hasHeader: true };
  if (options.header === false) return { titles: 0, hasHeader: false };

  const titles = countTitles(rows);
  if (options.header || names.length > 0) return { titles, hasHeader: true };
  const [first, ...body] = rows.slice(titles);
  if (!first) return { titles, hasHeader: false };
  const verdict = judge(first, body);
  if (verdict !== 'unclear') return { titles, hasHeader: verdict === 'header' };
  const shown = describeValue(first.cells.filter((cell) => !isBlank(cell)).join(', '));
  const doubt = `${shown} is taken as the header. If it is data, turn the header off.`;
  return { titles, hasHeader: true, doubt };
}

/** Whether `above` is one cell over a wider `row`, as a title is. */
function isLone(above: Row, row: Row): boolean {
  return filledCells(above) === 1 && filledCells(row) > 1;
}

function countTitles(rows: readonly Row[]): number {
  // Over a short table, the lines of a title can outnumber the rows.
  const widths = rows.map(filledCells);
  const fromFirstWide = widths.slice(
    Math.max(
      0,
      widths.findIndex((cells) => cells > 1),
    ),
  );
  const width = usualWidth((fromFirstWide.length > 1 ? fromFirstWide : widths).reverse());
  for (let i = 0; i < Math.min(rows.length - 1, MOST_TITLES); i++) {
    const [row, next] = [rows[i]!, rows[i + 1]!];
    const isComment = /^#(?:\s|$)/.test(row.cells[0]!) && (width === 1 || filledCells(row) < width);
    const isSetOff = next.line > row.line + 1;
    const below = judge(next, rows.slice(i + 2));
    // "apple," above "fig,2" is a row with a cell missing.
    const standsApart = isSetOff || below !== 'data' || row.cells.length < next.cells.length;
    const isAlone = width > 1 && filledCells(row) === 1;
    const isTitle =
      isAlone && (filledCells(next) === 1 || (filledWidth(row) < filledWidth(next) && standsApart));
    const isPhrase = /\S \S/.test(row.cells[0]!) && headingScore(next) > 0;
    const isAboveHeader =
      below === 'header' &&
      !row.cells.some(isNumeric) &&
      (headingScore(next) > headingScore(row) ||
        (isSetOff && (headingScore(row) === 0 || isPhrase)));
    if (isAboveHeader && (width > 1 || isSetOff)) return i + 1;
    if (!(isComment || isTitle)) return i;
  }
  return 0;
}

/** Whether a row reads as a header above `body`, or as one more row of it. */
function judge(row: Row, body: readonly Row[]): 'header' | 'data' | 'unclear' {
  const { cells } = row;
  const columns = cells.map((_, i) =>
    body.map((below) => below.cells[i] ?? '').filter((cell) => !isBlank(cell)),
  );
  const some = (test: (cell: string, column: string[]) => boolean): boolean =>
    cells.some((cell, i) => !isBlank(cell) && test(cell, columns[i]!));
  const mostly = (column: string[], test: (cell: string) => boolean): boolean =>
    column.filter(test).length > column.length / 2;

  const hasCountHeading =
    cells.length > 1 && some((cell) => /../.test(cell) && isCountHeading(cell));
  if (hasCountHeading && !some(isNumeric)) return 'header';
  const isOverNumbers = some((cell, column) => !isNumeric(cell) && mostly(column, isNumeric));
  if (some(isNumeric)) return isOverNumbers && headingScore(row) > 0 ? 'unclear' : 'data';
  const recurs = some((cell, column) => column.includes(cell));
  if (isOverNumbers) {
    const isSure = headingScore(row) > 0 || (!recurs && !some((cell) => isMissing(cell)));
    return isSure ? 'header' : 'data';
  }
  if (recurs) return 'data';
  // Over a single column, "Mexico City" ends like a heading just as "Product Name" does.
  const isLonePhrase = cells.length === 1 && /\S \S/.test(cells[0]!);
  if (headingScore(row) > 0) return isLonePhrase ? 'unclear' : 'header';
  const lacksNumber = cells.some(
    (cell, i) => i > 0 && isBlank(cell) && mostly(columns[i]!, isNumeric),
  );
  if (body.length === 0 || lacksNumber) return 'data';
  // Codes, dates and addresses have a shape that a heading lacks.
  const isShaped = (cell: string): boolean => /[\d@/:]/.test(cell) || [...cell].length === 1;
  if (some((cell, column) => !isShaped(cell) && column.length > 1 && column.every(isShaped))) {
    return cells.length === 1 ? 'unclear' : 'header';
  }
  const fitsIn = some((cell, column) => isShaped(cell) && mostly(column, isShaped));
  return fitsIn ? 'data' : 'unclear';
}

function headingScore({ cells }: Row): number {
  return cells.filter((cell) => isHeading(cell, cells.length)).length;
}

function isHeading(cell: string, width: number): boolean {
  const words = wordsOf(cell);
  if (words.split(' ').length > 3 || (words.length < 2 && width < 2)) return false;
  return HEADING.test(words) || COUNT_HEADING.test(words);
}

/** `userId`, `USER_ID` and `COUNT(*)` as `user id` and `count`. */
function wordsOf(name: string): string {
  const spaced = name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  return spaced.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
}

function isNumeric(cell: string): boolean {
  const count = readCount(cell);
  return count !== 'text' && count !== 'empty';
}

/** What stands in a column of numbers for one that is missing or mistyped. */
function isMissing(cell: string): boolean {
  return /^\s*(?:n\/?a|nan|null|none|tbd|unknown|-+|\?+|#.*[!?a]|[^\s\w]?\d\S*)\s*$/i.test(cell);
}

function filledCells({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}
