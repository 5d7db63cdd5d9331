import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import './chart.css';
import type { CountEditor } from './editing.js';
import { Head } from './Head.js';
import type { Sorting } from './Head.js';
import { fitsInSmallPrint, splitName } from './labels.js';
import { layoutOf } from './layout.js';
import type { ChartData, RowWindow } from './model.js';
import { Row } from './Row.js';
import { createScale } from './scale.js';
import { useMeasures } from './use-measures.js';
import { Viewport } from './viewport.js';

export interface ChartProps {
  data: ChartData;
  /** Told which rows `data` should hold. Leave it out if `data` holds them all. */
  onWindow?: (window: RowWindow) => void;
  logScale?: boolean;
  /** The selected element, as printed, and its position if it may lie outside `data.rows`. */
  selected?: string;
  selectedRow?: number;
  onSelect?: (element: string) => void;
  sorting?: Sorting;
  editor?: CountEditor;
  /** When this changes the rows are a new list, and the chart goes back to its top. */
  listKey?: string;
  /** A row to bring into view, each time this is a new object. */
  follow?: { readonly row: number };
  /** Shown when there are no rows. */
  children?: ReactNode;
}

/** The one chart: a row for each element, a column for each multiset, and one scale for all. */
export function Chart(props: ChartProps): ReactNode {
  const { data, onWindow, logScale = false, selected, onSelect, editor, listKey, follow } = props;
  const { columns, rows, rowCount, start, largestGap } = data;
  const scroller = useRef<HTMLDivElement>(null);
  const [scrollTop, setScrollTop] = useState(0);
  const { height, rowHeight, trackWidth, nameRoom } = useMeasures(scroller, columns[0]?.id ?? '');
  const viewport = useMemo(
    () => new Viewport(rowCount, rowHeight, height),
    [rowCount, rowHeight, height],
  );

  const [beforeDrag, setBeforeDrag] = useState<ChartData>();
  const { largest } = beforeDrag ?? data;
  const scale = useMemo(
    () => createScale(largest, trackWidth, logScale),
    [largest, trackWidth, logScale],
  );
  const gapScale = useMemo(
    () =>
      largestGap === undefined ? undefined : createScale(largestGap, trackWidth / 2, logScale),
    [largestGap, trackWidth, logScale],
  );

  // Rows are memoised, so their callbacks stay the same and read what is current from here.
  const latest = useRef({ data, viewport, onSelect });
  useLayoutEffect(() => void (latest.current = { data, viewport, onSelect }));
  const select = useCallback((element: string) => latest.current.onSelect?.(element), []);
  const onDragging = useCallback(
    (on: boolean) => setBeforeDrag(on ? latest.current.data : undefined),
    [],
  );
  const reveal = useCallback((row: number) => {
    const element = scroller.current!;
    element.scrollTop = latest.current.viewport.reveal(row, element.scrollTop);
    // The scroll event comes a frame later, and that frame would have no rows.
    setScrollTop(element.scrollTop);
  }, []);

  const wanted = viewport.windowAt(scrollTop);
  useLayoutEffect(
    () => onWindow?.({ start: wanted.start, count: wanted.count }),
    [onWindow, wanted.start, wanted.count],
  );

  const position = rows.findIndex(({ element }) => element === selected);
  const selectedRow = position >= 0 ? start + position : props.selectedRow;
  const revealed = useRef<string>(undefined);
  useLayoutEffect(() => void (scroller.current!.scrollTop = 0), [listKey]);
  useLayoutEffect(() => {
    if (selectedRow === undefined || revealed.current === selected) return;
    revealed.current = selected;
    reveal(selectedRow);
  }, [selected, selectedRow, reveal]);

  useLayoutEffect(() => follow && reveal(follow.row), [follow, reveal]);

  // The row that a key asks for may not exist until the worker has sent it.
  const [target, setTarget] = useState<number>();
  const onKeyDown = useCallback(
    (event: KeyboardEvent, from: number) => {
      const { viewport, data } = latest.current;
      const row = rowAfterKey(event.key, from, viewport.rowsPerScreen, data.rowCount);
      if (row === undefined) return;
      event.preventDefault();
      scroller.current!.focus({ preventScroll: true });
      reveal(row);
      setTarget(row);
    },
    [reveal],
  );
  useLayoutEffect(() => {
    if (target === undefined) return;
    const button = scroller.current!.querySelector<HTMLElement>(
      `[aria-rowindex="${target + 2}"] button`,
    );
    if (!button) return;
    button.focus({ preventScroll: true });
    button.click();
    setTarget(undefined);
  }, [target, rows, scrollTop]);

  useLayoutEffect(() => markOverflow(scroller.current!), [columns.length, trackWidth, nameRoom]);

  const shown = rows
    .map((row, i) => ({ row, index: start + i }))
    .filter(({ index }) => viewport.isDrawn(index, scrollTop));
  const names = shown.map(({ row }) => row.element);
  const tabStop = shown.some(({ index }) => index === selectedRow)
    ? selectedRow
    : viewport.firstRowAt(scrollTop);

  return (
    <div
      ref={scroller}
      className="chart"
      tabIndex={-1}
      data-countable={scale.isCountable || undefined}
      style={layoutOf(beforeDrag ?? data, names, !!editor)}
      onScroll={({ currentTarget }) => {
        setScrollTop(currentTarget.scrollTop);
        markOverflow(currentTarget);
      }}
    >
      <div className="chart-gauge" />
      <div
        role="table"
        aria-label="Counts of each element"
        aria-rowcount={rowCount + 1}
        className="chart-table"
      >
        <Head columns={columns} scale={scale} hasGap={!!gapScale} sorting={props.sorting} />
        <div role="rowgroup" className="chart-rows" style={{ height: viewport.listHeight }}>
          {shown.map(({ row, index }) => {
            const isWrapped = !row.note && fitsInSmallPrint(row.element, nameRoom);
            const [head, tail] = isWrapped ? [row.element, ''] : splitName(row.element, names);
            return (
              <Row
                key={row.element}
                {...{
                  row,
                  index,
                  head,
                  tail,
                  columns,
                  scale,
                  gapScale,
                  editor,
                  onKeyDown,
                  onDragging,
                }}
                isWrapped={isWrapped}
                top={viewport.topOf(index, scrollTop)}
                isSelected={row.element === selected}
                isTabStop={index === tabStop}
                onSelect={select}
              />
            );
          })}
        </div>
      </div>
      {rowCount === 0 && <div className="chart-empty">{props.children}</div>}
    </div>
  );
}

/** Scrollbars are often hidden, so the edge fades where there are more columns. */
function markOverflow(chart: HTMLElement): void {
  chart.toggleAttribute('data-more', chart.scrollLeft + chart.clientWidth < chart.scrollWidth - 8);
}

function rowAfterKey(
  key: string,
  from: number,
  page: number,
  rowCount: number,
): number | undefined {
  const steps = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -page,
    PageDown: page,
    Home: -rowCount,
    End: rowCount,
  };
  const step = steps[key as keyof typeof steps] as number | undefined;
  return step === undefined ? undefined : Math.max(0, Math.min(rowCount - 1, from + step));
}
