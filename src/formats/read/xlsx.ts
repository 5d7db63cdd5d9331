import { unzipSync } from 'fflate';
import readSheets from 'read-excel-file/universal';
import { describeValue, MultisetError } from '../../core/errors.js';
import { isBlob, joinBytes } from './chunks.js';
import type { Bytes, Chunks } from './chunks.js';
import type { Collector } from './collector.js';
import { exactNumber } from './exact-number.js';
import { checkLimit } from './limits.js';
import { ReadError } from './messages.js';
import { namedColumns } from './options.js';
import type { ReadSource } from './options.js';
import { findName } from './row.js';
import { TableReader } from './table.js';

type Cell = string | boolean | Date | null;

interface Sheet {
  sheet: string;
  data: Cell[][];
}

const PREVIEW_ROWS = 10_000;
/** Where a spreadsheet's days start. A time with no date falls before it. */
const FIRST_DAY = Date.UTC(1899, 11, 31);

/** A workbook cannot be read in part, so its previews and its import share one parse. */
const parsed = new WeakMap<Blob, Sheet[]>();

/** Reads one sheet, and says whether it read all of it. */
export async function readWorkbook(
  source: ReadSource,
  chunks: Chunks,
  collector: Collector,
  isPreview: boolean,
): Promise<boolean> {
  const sheets = (isBlob(source) && parsed.get(source)) || (await parse(chunks, collector));
  if (isBlob(source) && isPreview) parsed.set(source, sheets);
  collector.options.signal?.throwIfAborted();

  const { data } = chooseSheet(sheets, collector);
  const rows = isPreview ? data.slice(0, PREVIEW_ROWS) : data;
  const table = new TableReader(collector);
  rows.forEach((cells, i) => table.add({ cells: cells.map(textOf), line: i + 1 }));
  table.end(rows.length === data.length);
  return rows.length === data.length;
}

async function parse(chunks: Chunks, { limits }: Collector): Promise<Sheet[]> {
  const pieces: Bytes[] = [];
  let packed = 0;
  for await (const chunk of chunks) {
    checkLimit(limits, 'workbookBytes', (packed += chunk.length));
    pieces.push(chunk);
  }
  const bytes = joinBytes(pieces);
  try {
    let unpacked = 0;
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (/\.(?:xml|rels)$/.test(name)) unpacked += originalSize;
        return false;
      },
    });
    checkLimit(limits, 'workbookBytes', unpacked);
    return (await readSheets(bytes.slice().buffer, { trim: false, parseNumber })) as Sheet[];
  } catch (error) {
    if (error instanceof MultisetError) throw error;
    const cause = 'This zip file is not an xlsx workbook, or is damaged. Save the data as CSV.';
    throw Object.assign(new ReadError(cause), { cause: error });
  }
}

/** A workbook stores 1.1 as 1.1000000000000001, but the digits of a whole number are meant. */
function parseNumber(stored: string): string {
  return String(
    /^-?\d+(?:\.0*)?$/.test(stored) ? exactNumber(stored.split('.')[0]!) : Number(stored),
  );
}

/** The sheet that was asked for; else the first that holds a table with the named columns. */
function chooseSheet(sheets: Sheet[], { options, reading, warnings }: Collector): Sheet {
  const names = (reading.sheets = sheets.map(({ sheet }) => sheet));
  const list = names.map((name) => describeValue(name)).join(', ');
  const asked = options.sheet;
  let chosen: Sheet | undefined;
  if (asked !== undefined) {
    chosen = sheets[typeof asked === 'string' ? findName(names, asked) : asked];
  } else {
    const filled = sheets.filter(({ data }) => data.length > 0);
    const wanted = namedColumns(options).filter((ref) => typeof ref === 'string');
    const fitting = filled.filter(({ data }) =>
      data.slice(0, 20).some((row) => wanted.every((name) => findName(row.map(textOf), name) >= 0)),
    );
    const tables = fitting.filter(({ data }) => data.length > 2 || data[0]!.length > 1);
    chosen = tables[0] ?? fitting[0] ?? filled[0] ?? sheets[0];
    if (filled.length > 1) {
      warnings.add(
        `Only the sheet ${describeValue(chosen!.sheet)} is read. The sheets are ${list}.`,
      );
    }
  }
  if (!chosen)
    throw new ReadError(`There is no sheet ${describeValue(asked ?? 0)}. The sheets are ${list}.`);
  reading.sheet = chosen.sheet;
  return chosen;
}

function textOf(cell: Cell): string {
  if (cell instanceof Date) return dateText(cell);
  return typeof cell === 'string' ? cell.replace(/\r\n?/g, '\n') : String(cell ?? '');
}

/** `2024-03-01`, `2024-03-01 09:30:00` or `09:30:00`, in no time zone, as the sheet shows it. */
function dateText(date: Date): string {
  if (Number.isNaN(date.getTime())) return '#VALUE!';
  // A day's fraction is stored inexactly, which can leave a time one millisecond short.
  const time = date.getTime() + Number(date.getUTCMilliseconds() === 999);
  const [day, clock] = new Date(time)
    .toISOString()
    .replace(/(?:\.000)?Z$/, '')
    .split('T');
  if (time < FIRST_DAY && time >= FIRST_DAY - 86_400_000) return clock!;
  return clock === '00:00:00' ? day! : `${day} ${clock}`;
}
