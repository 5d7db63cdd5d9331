import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { percent, toneStyle } from './Bar.js';
import type { ChartColumn } from './model.js';
import type { Scale } from './scale.js';

export interface SortKey {
  readonly by: 'element' | 'gap' | 'column';
  readonly column?: string;
}

export interface Sorting {
  readonly sort: SortKey & { readonly descending: boolean };
  readonly onSort: (sort: Sorting['sort']) => void;
}

interface Props {
  columns: readonly ChartColumn[];
  scale: Scale;
  hasGap: boolean;
  sorting: Sorting | undefined;
}

export function Head({ columns, scale, hasGap, sorting }: Props): ReactNode {
  function heading(
    key: SortKey,
    label: string,
  ): { 'aria-sort'?: 'ascending' | 'descending'; children: ReactNode } {
    const text = (
      <span className="chart-heading-text" data-long={/\S{11}/.test(label) || undefined}>
        {label}
      </span>
    );
    if (!sorting) return { children: <span className="chart-heading">{text}</span> };
    const { sort, onSort } = sorting;
    const isSorted = sort.by === key.by && sort.column === key.column;
    const descending = isSorted ? !sort.descending : key.by !== 'element';
    const Arrow = (isSorted ? sort.descending : descending) ? ArrowDown : ArrowUp;
    return {
      'aria-sort': isSorted ? (sort.descending ? 'descending' : 'ascending') : undefined,
      children: (
        <button
          type="button"
          className="chart-heading"
          title={`Sort by ${label}`}
          onClick={() => onSort({ ...key, descending })}
        >
          {text}
          <Arrow aria-hidden />
        </button>
      ),
    };
  }

  return (
    <div role="row" aria-rowindex={1} className="chart-head">
      <div role="columnheader" className="chart-name" {...heading({ by: 'element' }, 'Element')} />
      {columns.map(({ id, label, tone, role }) => {
        const { children, ...sorted } = heading({ by: 'column', column: label }, label);
        return (
          <div
            key={id}
            role="columnheader"
            className="chart-column"
            data-role={role}
            style={toneStyle(tone)}
            {...sorted}
          >
            {children}
            <span className="chart-axis" aria-hidden>
              {scale.ticks.map(({ at, label: tick }) => (
                <span key={at} data-tick={tick} style={{ left: percent(at) }} />
              ))}
            </span>
          </div>
        );
      })}
      {hasGap && (
        <div
          role="columnheader"
          className="chart-column chart-gap"
          data-role="result"
          {...heading({ by: 'gap' }, 'Left − right')}
        />
      )}
    </div>
  );
}
