import { useMemo, useState } from 'react';
import type { ReactNode } from 'react';
import { Chart } from '../../chart/Chart.js';
import { frameAt, rowsAt } from '../../script/frame.js';
import type { Timeline } from '../../script/timeline.js';
import { counted } from '../words.js';
import { FIRST_WINDOW, stepChart } from './chart-data.js';
import { ElementHistory } from './ElementHistory.js';
import type { Room } from './room.js';
import { runner, useScript } from './runner.js';
import { StepSummary } from './StepSummary.js';

export function StepView({ timeline, room }: { timeline: Timeline; room: Room }): ReactNode {
  const { columns, characters } = room;
  const step = useScript((state) => state.step);
  const selected = useScript((state) => state.selected);
  const [window, setWindow] = useState(FIRST_WINDOW);
  const element = useMemo(
    () => (selected === undefined ? undefined : timeline.indexOfPrinted(selected)),
    [timeline, selected],
  );
  const { variables, hidden } = useMemo(
    () => frameAt(timeline, step, columns),
    [timeline, step, columns],
  );
  const rows = useMemo(
    () => rowsAt(timeline, step, variables, element),
    [timeline, step, variables, element],
  );
  // The view keeps to the selected row, and without one it goes where the change is.
  const follow = useMemo(() => {
    const changed = new Set(timeline.changesAt(step, 1000).map((change) => change.element));
    const row = rows.findIndex((one) =>
      element === undefined ? changed.has(one) : one === element,
    );
    return row < 0 ? undefined : { row };
  }, [timeline, step, rows, element]);

  return (
    <>
      <StepSummary timeline={timeline} step={step} characters={characters} />
      <section
        aria-label="Chart"
        className="script-chart"
        data-roomy={variables.length <= 2 || undefined}
      >
        <Chart
          data={stepChart(timeline, step, variables, rows, window)}
          onWindow={setWindow}
          selected={selected}
          follow={follow}
          onSelect={(printed) => runner.select(printed)}
        >
          Nothing is in it yet.
        </Chart>
      </section>
      {element === undefined ? (
        <p className="muted script-foot">
          Select a row to follow its count over time. ← and → step.
          {hidden > 0 && ` Not drawn: ${counted(hidden, 'variable')} that changed longer ago.`}
        </p>
      ) : (
        <ElementHistory timeline={timeline} step={step} element={element} />
      )}
    </>
  );
}
