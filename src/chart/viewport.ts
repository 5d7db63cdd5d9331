import type { RowWindow } from './model.js';

// Browsers cap an element's height, Firefox near 17 million pixels. Past this, the scrollbar stands
// for a longer list than it measures.
const TALLEST = 6_000_000;
const PAGE = 16;
/** A list this short is drawn whole, which lets a screen reader and the browser's Find see all of it. */
const SHORT_LIST = 48;
const OVERSCAN = 6;

/** The geometry of a scrolled list of rows of one height. All lengths are in pixels. */
export class Viewport {
  readonly rowHeight: number;
  /** The height given to the list. */
  readonly listHeight: number;
  readonly #rowCount: number;
  readonly #height: number;
  /** Pixels of rows that pass for each pixel scrolled. */
  readonly #gearing: number;

  constructor(rowCount: number, rowHeight: number, height: number) {
    const full = rowCount * rowHeight;
    this.rowHeight = rowHeight;
    this.listHeight = Math.min(full, TALLEST);
    this.#rowCount = rowCount;
    this.#height = height;
    this.#gearing = full > TALLEST ? (full - height) / (TALLEST - height) : 1;
  }

  get rowsPerScreen(): number {
    return Math.max(1, Math.floor(this.#height / this.rowHeight));
  }

  firstRowAt(scrollTop: number): number {
    return Math.ceil((Math.max(0, scrollTop) * this.#gearing) / this.rowHeight);
  }

  /** The rows in view with a margin round them. It moves in steps, so that most scrolls ask nothing. */
  windowAt(scrollTop: number): RowWindow {
    if (this.#rowCount <= SHORT_LIST) return { start: 0, count: SHORT_LIST };
    const start = Math.max(0, (Math.floor(this.firstRowAt(scrollTop) / PAGE) - 1) * PAGE);
    return { start, count: (Math.ceil(this.rowsPerScreen / PAGE) + 2) * PAGE + 1 };
  }

  /** Whether a row is near enough to the view to be in the DOM. */
  isDrawn(row: number, scrollTop: number): boolean {
    const place = row - this.firstRowAt(scrollTop);
    return (
      this.#rowCount <= SHORT_LIST || (place >= -OVERSCAN && place <= this.rowsPerScreen + OVERSCAN)
    );
  }

  /** Where a row lies in the list. */
  topOf(row: number, scrollTop: number): number {
    return row * this.rowHeight - scrollTop * (this.#gearing - 1);
  }

  /** The nearest scroll position at which a row is wholly in view. */
  reveal(row: number, scrollTop: number): number {
    const top = Math.min(row, this.#rowCount - 1) * this.rowHeight;
    const lowest = Math.ceil((top + this.rowHeight - this.#height) / this.#gearing);
    return Math.max(0, Math.min(Math.max(scrollTop, lowest), Math.floor(top / this.#gearing)));
  }
}
