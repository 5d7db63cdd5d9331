import { useLayoutEffect, useState } from 'react';
import type { RefObject } from 'react';

export interface Measures {
  /** Of the part of the scroller that shows rows. */
  readonly height: number;
  readonly rowHeight: number;
  readonly trackWidth: number;
}

/** The sizes that the style sheet and the window have given the chart. */
export function useMeasures(scroller: RefObject<HTMLElement | null>, layout: string): Measures {
  const [measures, setMeasures] = useState<Measures>({
    height: 600,
    rowHeight: 40,
    trackWidth: 140,
  });
  useLayoutEffect(() => {
    const element = scroller.current!;
    const [head, gauge, axis] = ['.chart-head', '.chart-gauge', '.chart-axis'].map((selector) =>
      element.querySelector<HTMLElement>(selector),
    );
    const measure = (): void =>
      setMeasures((old) => {
        const next = {
          height: element.clientHeight - head!.offsetHeight,
          rowHeight: gauge!.offsetHeight || old.rowHeight,
          trackWidth: axis?.offsetWidth || old.trackWidth,
        };
        return JSON.stringify(next) === JSON.stringify(old) ? old : next;
      });
    measure();
    const observer = new ResizeObserver(measure);
    for (const target of [element, head, gauge, axis]) if (target) observer.observe(target);
    return () => observer.disconnect();
  }, [scroller, layout]);
  return measures;
}
