import { ChevronDown } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { OPERATIONS } from '../../notation/operations/index.js';
import type { Operation } from '../../notation/operations/operation.js';
import { Popover } from '../controls/Popover.js';
import { example } from './compose.js';

const OFFERED = OPERATIONS.filter(({ rule }) => rule);
const MAIN = OFFERED.filter(({ id, counts }) => counts ?? ['subset', 'equal'].includes(id));
const MORE = OFFERED.filter((operation) => !MAIN.includes(operation));
const LETTERS = { names: ['A', 'B'], element: 'x' };

// A press must leave the caret in the expression, since that is where the operation goes.
const keepFocus = (event: MouseEvent): void => event.preventDefault();

function helpFor({ help, infix }: Operation): string {
  const key = infix?.find((symbol) => /^[ -~]+$/.test(symbol));
  return key ? `${help} Type it as ${key}` : `${help}`;
}

export function Palette({ onChoose }: { onChoose: (operation: Operation) => void }): ReactNode {
  return (
    <div role="group" aria-label="Operations" className="palette" onMouseDown={keepFocus}>
      {MAIN.map((operation) => (
        <button
          key={operation.id}
          type="button"
          className="palette-key"
          title={helpFor(operation)}
          onClick={() => onChoose(operation)}
        >
          <span className="palette-symbol">{operation.infix![0]}</span>{' '}
          <span className="palette-name">{operation.name}</span>{' '}
          <span className="palette-rule">{operation.rule}</span>
        </button>
      ))}
      <Popover
        className="palette-key palette-more"
        heading="More operations"
        face={
          <>
            More
            <ChevronDown aria-hidden />
          </>
        }
      >
        {(close) => (
          <div className="palette-list">
            {MORE.map((operation) => (
              <button
                key={operation.id}
                type="button"
                onClick={() => {
                  close();
                  onChoose(operation);
                }}
              >
                <span className="palette-example">{example(operation, LETTERS)}</span>{' '}
                <span className="palette-name">{operation.name}</span>{' '}
                <span className="palette-rule">{operation.help}</span>
              </button>
            ))}
          </div>
        )}
      </Popover>
    </div>
  );
}
