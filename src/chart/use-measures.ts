import { useLayoutEffect, useState } from 'react';
import type { RefObject } from 'react';

export interface Measures {
  /** Of the part of the scroller that shows rows. */
  readonly height: number;
  readonly rowHeight: number;
  readonly trackWidth: number;
  /** About how many characters of small print fit in a row's heading. */
  readonly nameRoom: number;
}

/** The sizes that the style sheet and the window have given the chart. */
export function useMeasures(scroller: RefObject<HTMLElement | null>, layout: string): Measures {
  const [measures, setMeasures] = useState<Measures>({
    height: 600,
    rowHeight: 40,
    trackWidth: 140,
    nameRoom: 0,
  });
  useLayoutEffect(() => {
    const element = scroller.current!;
    const [head, gauge, axis, name] = [
      '.chart-head',
      '.chart-gauge',
      '.chart-axis',
      '.chart-name',
    ].map((selector) => element.querySelector<HTMLElement>(selector));
    const measure = (): void =>
      setMeasures((old) => {
        const next = {
          height: element.clientHeight - head!.offsetHeight,
          rowHeight: gauge!.offsetHeight || old.rowHeight,
          trackWidth: axis?.offsetWidth || old.trackWidth,
          nameRoom: roomIn(name!.offsetWidth, gauge!.offsetHeight, gauge!.offsetWidth || 16),
        };
        return JSON.stringify(next) === JSON.stringify(old) ? old : next;
      });
    measure();
    const observer = new ResizeObserver(measure);
    for (const target of [element, head, gauge, axis, name]) if (target) observer.observe(target);
    return () => observer.disconnect();
  }, [scroller, layout]);
  return measures;
}

function roomIn(width: number, height: number, rem: number): number {
  return Math.floor((width / rem - 1.7) / 0.49) * Math.floor(height / rem);
}
