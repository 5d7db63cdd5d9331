import { MultisetError } from '../../core/errors.js';
import { Multiset } from '../../core/multiset.js';
import { chunksOf, isBlob, peek } from './chunks.js';
import { Collector } from './collector.js';
import { detectFormat, extensionOf, refuseBinary } from './detect.js';
import type { TextFormat } from './detect.js';
import { startsWith } from './encoding.js';
import { ReadError } from './messages.js';
import { readNotation } from './notation.js';
import { checkOptions, FORMATS, namedColumns } from './options.js';
import type { Format, Reading, ReadOptions, ReadResult, ReadSource } from './options.js';
import { readCharacters, readLines, readUniq, readWords } from './plain-text.js';
import { TextInput } from './text-input.js';

type TextReader = (input: TextInput, collector: Collector) => Promise<void>;

const readCsv: TextReader = async (...args) => (await import('./csv.js')).readCsv(...args);

const READERS: Record<TextFormat, TextReader> = {
  lines: readLines,
  words: readWords,
  characters: readCharacters,
  uniq: readUniq,
  notation: readNotation,
  csv: readCsv,
  tsv: readCsv,
  json: async (...args) => (await import('./json.js')).readJson(...args),
  jsonl: async (...args) => (await import('./json.js')).readJsonLines(...args),
};

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/**
 * Reads a multiset from a file's contents: text, a table, JSON, `uniq -c` output or the notation.
 * The format and the encoding are detected unless the options give them. A bad row is left out
 * and reported in `warnings` with its line.
 *
 * @throws ReadError if nothing can be read, LimitError past a limit, or the signal's reason.
 */
export async function readMultiset(
  source: ReadSource,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const collector = collectorFor(source, options);
  await read(source, collector, false);
  return { multiset: collector.build(), warnings: collector.warnings.list() };
}

export interface Preview extends ReadResult {
  reading: Reading;
  /** The formats that can be chosen for this file. */
  formats: Format[];
  /** Whether the counts are those of the whole file, and not only of its start. */
  isComplete: boolean;
  /** Why the file cannot be read this way. `reading` still holds what there is to choose from. */
  error?: MultisetError;
}

/** Reads the start of a file as `readMultiset` would, and says how it was read. */
export async function previewMultiset(
  source: ReadSource,
  options: ReadOptions = {},
): Promise<Preview> {
  const collector = collectorFor(source, options);
  let outcome: Pick<Preview, 'multiset' | 'isComplete' | 'error'>;
  try {
    outcome = { isComplete: await read(source, collector, true), multiset: collector.build() };
  } catch (error) {
    if (!(error instanceof MultisetError)) throw error;
    outcome = { isComplete: false, multiset: Multiset.empty(), error };
  }
  const { reading, warnings } = collector;
  const formats = FORMATS.filter((format) => (format === 'xlsx') === (reading.format === 'xlsx'));
  return { ...outcome, warnings: warnings.list(), reading, formats };
}

function collectorFor(source: ReadSource, options: ReadOptions): Collector {
  checkOptions(options);
  options.signal?.throwIfAborted();
  const name = options.name ?? (isBlob(source) ? (source as File).name : undefined);
  const encoding = typeof source === 'string' ? 'utf-8' : options.encoding;
  return new Collector({ ...options, name, encoding });
}

/** Fills the collector, and says whether it saw the whole file. */
async function read(
  source: ReadSource,
  collector: Collector,
  isPreview: boolean,
): Promise<boolean> {
  const { options, reading } = collector;
  const bytes = chunksOf(source, options, collector.limits);
  try {
    const [[start = new Uint8Array()], chunks] = await peek(bytes, 1);
    if (startsWith(start, COMPOUND_FILE)) {
      throw new ReadError(
        'This is an old .xls file, or a workbook with a password. Save it as .xlsx or CSV, with none.',
      );
    }
    if (startsWith(start, ZIP)) {
      reading.format = 'xlsx';
      const { readWorkbook } = await import('./xlsx.js');
      return await readWorkbook(source, chunks, collector, isPreview);
    }
    if (options.format === 'xlsx' || (!options.format && extensionOf(options.name) === 'xlsx')) {
      throw new ReadError('This is not an xlsx workbook. If it is text, choose its format.');
    }
    const input = await TextInput.open(chunks, collector, isPreview);
    if (!options.format && typeof source !== 'string') refuseBinary(input.sample);
    const format = (reading.format = options.format ?? (await detectFormat(input, collector)));
    if (namedColumns(options).length > 0 && !/sv$|^json/.test(format)) {
      throw new ReadError(`The format "${format}" has no columns. Choose a table or JSON.`);
    }
    await READERS[format](input, collector);
    options.signal?.throwIfAborted();
    return !input.isCut;
  } finally {
    await bytes.return();
  }
}
