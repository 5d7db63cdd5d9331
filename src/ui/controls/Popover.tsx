import { useId, useLayoutEffect, useRef, useState } from 'react';
import type { ButtonHTMLAttributes, ReactNode } from 'react';
import { OnDemand } from './OnDemand.js';

const MARGIN = 8;

interface Props extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'children'> {
  /** What the button shows. */
  face: ReactNode;
  /** The panel's accessible name. */
  heading: string;
  /** The panel, which exists only while it is open. Its `data-autofocus` element takes the focus. */
  children: (close: () => void) => ReactNode;
}

/** A button that opens a panel beside it. The browser closes it on Escape or a click elsewhere. */
export function Popover({ face, heading, children, ...button }: Props): ReactNode {
  const id = useId();
  const trigger = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);

  useLayoutEffect(() => {
    if (!isOpen) return;
    const element = panel.current!;
    const position = (): void => place(element, trigger.current!.getBoundingClientRect());
    const observer = new ResizeObserver(position);
    observer.observe(element);
    addEventListener('resize', position);
    addEventListener('scroll', position);
    position();
    const frame = requestAnimationFrame(() => {
      if (element.contains(document.activeElement)) return;
      element.querySelector<HTMLElement>('[data-autofocus]')?.focus({ preventScroll: true });
    });
    return () => {
      observer.disconnect();
      removeEventListener('resize', position);
      removeEventListener('scroll', position);
      cancelAnimationFrame(frame);
    };
  }, [isOpen]);

  return (
    <>
      <button
        type="button"
        className="button"
        {...button}
        ref={trigger}
        popoverTarget={id}
        aria-haspopup="dialog"
      >
        {face}
      </button>
      <div
        ref={panel}
        id={id}
        popover="auto"
        role="dialog"
        aria-label={isOpen ? heading : undefined}
        className="popover"
        onBeforeToggle={({ target, newState }) => {
          if (target !== panel.current) return;
          // The panel's contents go at once, too soon for the browser to hand the focus back.
          if (panel.current.contains(document.activeElement)) trigger.current?.focus();
          setOpen(newState === 'open');
        }}
      >
        {isOpen && (
          <OnDemand what={heading}>{children(() => panel.current?.hidePopover())}</OnDemand>
        )}
      </div>
    </>
  );
}

/** Below the button, or above it where there is clearly more room, and never off the screen. */
function place(panel: HTMLElement, anchor: DOMRect): void {
  const { clientWidth, clientHeight } = document.documentElement;
  const [above, below] = [anchor.top, clientHeight - anchor.bottom];
  const isAbove = below < 240 && above > below;
  const room = (isAbove ? above : below) - 2 * MARGIN;
  // On a phone, a panel that cannot fit on either side takes most of the screen.
  const isSheet = clientWidth < 640 && panel.scrollHeight > room && room < 0.75 * clientHeight;
  const left = anchor.left > clientWidth / 2 ? anchor.right - panel.offsetWidth : anchor.left;
  Object.assign(panel.style, {
    left: `${Math.max(MARGIN, Math.min(left, clientWidth - panel.offsetWidth - MARGIN))}px`,
    top: isSheet ? `${6 * MARGIN}px` : isAbove ? 'auto' : `${anchor.bottom + MARGIN}px`,
    bottom: isAbove && !isSheet ? `${clientHeight - anchor.top + MARGIN}px` : 'auto',
    maxHeight: `${isSheet ? clientHeight - 7 * MARGIN : room}px`,
  });
}
