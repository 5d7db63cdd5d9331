import { Minus, Plus } from 'lucide-react';
import { useState } from 'react';
import type { KeyboardEvent, ReactNode } from 'react';
import { CountText } from './CountText.js';
import { stepFor } from './editing.js';
import type { CountEditor, CountPlace } from './editing.js';

interface Props {
  place: CountPlace;
  /** Names the count, as in "fig in A". */
  label: string;
  editor: CountEditor;
  isTabStop: boolean;
}

/** A count that can be typed over, or stepped with its buttons and the arrow keys. */
export function CountField({ place, label, editor, isTabStop }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  const [isRefused, setRefused] = useState(false);

  function finish(): boolean {
    const problem = typed === undefined ? undefined : editor.type(place, typed);
    setRefused(!!problem);
    if (!problem) setTyped(undefined);
    return !problem;
  }

  function abandon(): void {
    setTyped(undefined);
    setRefused(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = stepFor(event, false);
    if (event.key === 'Escape') abandon();
    else if (event.key === 'Enter') finish();
    else if (!step) return;
    else if (finish()) editor.step(place, step);
    event.preventDefault();
  }

  const stepper = (by: number): ReactNode => (
    <button
      type="button"
      className="count-step"
      tabIndex={-1}
      aria-label={`One ${by > 0 ? 'more' : 'fewer'} ${label}`}
      onClick={() => editor.step(place, by)}
    >
      {by > 0 ? <Plus aria-hidden /> : <Minus aria-hidden />}
    </button>
  );

  return (
    <span className="count-field">
      {stepper(-1)}
      <span className="count-box">
        <CountText count={place.shown} hidden />
        <input
          role="spinbutton"
          inputMode="numeric"
          autoComplete="off"
          tabIndex={isTabStop ? 0 : -1}
          aria-label={label}
          aria-valuemin={0}
          aria-valuenow={Math.min(Number(place.shown), Number.MAX_VALUE)}
          aria-valuetext={typeof place.shown === 'bigint' ? String(place.shown) : undefined}
          aria-invalid={isRefused}
          data-undo={typed === undefined ? 'app' : undefined}
          data-typing={typed === undefined ? undefined : ''}
          value={typed ?? String(place.shown)}
          onChange={(event) => setTyped(event.target.value)}
          onFocus={(event) => event.target.select()}
          onBlur={() => finish() || abandon()}
          onKeyDown={onKeyDown}
        />
      </span>
      {stepper(1)}
    </span>
  );
}
