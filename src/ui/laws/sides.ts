import type { ChartData } from '../../chart/model.js';

/**
 * The chart with the two sides of a comparison next to each other, after the steps that lead to
 * them. A side that is an input is drawn again there, unless there are no steps in between.
 */
export function withSidesLast(chart: ChartData, sides: readonly string[]): ChartData {
  const { columns, rows } = chart;
  const places = sides.map((side) => columns.findIndex(({ id }) => id === side));
  if (places.length === 0 || places.includes(-1)) return chart;
  const hasSteps = columns.some(({ role }) => role !== 'input');
  const before = [...columns.keys()].filter(
    (i) => !places.includes(i) || (hasSteps && columns[i]!.role === 'input'),
  );
  return {
    ...chart,
    columns: [
      ...before.map((i) => columns[i]!),
      ...places.map((i, side) => ({ ...columns[i]!, id: `side ${side}`, role: 'result' as const })),
    ],
    rows: rows.map((row) => ({ ...row, cells: [...before, ...places].map((i) => row.cells[i]!) })),
  };
}
