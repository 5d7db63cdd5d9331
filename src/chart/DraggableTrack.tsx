import { useRef } from 'react';
import type { KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { percent } from './Bar.js';
import { stepFor } from './editing.js';
import type { CountEditor, CountPlace } from './editing.js';
import type { Scale } from './scale.js';

/** Pixels that a press must move before it is a drag and not a click. */
const SLOP = 4;

interface Props {
  place: CountPlace;
  label: string;
  scale: Scale;
  editor: CountEditor;
  isTabStop: boolean;
  /** The scale must hold still during a drag, or the bar would run away from the pointer. */
  onDragging: (isDragging: boolean) => void;
  children: ReactNode;
}

let drags = 0;

/** The track of an input's bar. A mouse drags anywhere on it; a finger drags the handle only. */
export function DraggableTrack(props: Props): ReactNode {
  const { place, label, scale, editor, isTabStop, onDragging, children } = props;
  const press = useRef<{ x: number; offset: number; drag?: string }>(undefined);
  const end = Math.min(1, scale.position(place.shown));

  function onPointerDown(event: PointerEvent<HTMLElement>): void {
    const onHandle = event.target instanceof HTMLElement && event.target.role === 'slider';
    if (event.button !== 0 || (event.pointerType === 'touch' && !onHandle)) return;
    const { left, width } = event.currentTarget.getBoundingClientRect();
    press.current = { x: event.clientX, offset: onHandle ? event.clientX - left - end * width : 0 };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent<HTMLElement>): void {
    const held = press.current;
    if (!held || (!held.drag && Math.abs(event.clientX - held.x) < SLOP)) return;
    if (!held.drag) onDragging(true);
    held.drag ??= `drag ${++drags}`;
    const { left, width } = event.currentTarget.getBoundingClientRect();
    editor.set(place, scale.countAt((event.clientX - held.offset - left) / width), held.drag);
  }

  function onRelease(): void {
    if (press.current?.drag) onDragging(false);
    press.current = undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = stepFor(event, true);
    if (step) editor.step(place, step);
    else if (event.key === 'Home') editor.set(place, 0);
    else return;
    event.preventDefault();
  }

  const finite = (count: number | bigint): number => Math.min(Number(count), Number.MAX_VALUE);
  return (
    <span
      className="chart-track chart-draggable"
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onLostPointerCapture={(event) => event.target === event.currentTarget && onRelease()}
    >
      {children}
      <span
        role="slider"
        className="chart-handle"
        style={{ left: percent(end) }}
        tabIndex={isTabStop ? 0 : -1}
        aria-label={label}
        aria-valuemin={0}
        aria-valuemax={finite(scale.top)}
        aria-valuenow={finite(place.shown)}
        aria-valuetext={String(place.shown)}
        onKeyDown={onKeyDown}
      />
    </span>
  );
}
