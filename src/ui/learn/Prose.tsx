import type { ReactNode } from 'react';

const MARKED = /(`[^`\n]+`|(?<![\p{L}\p{N}])\*\p{L}[\p{L} –]+\*)/u;

/** A formula of up to this many characters is kept on one line. */
const SHORT = 28;

/** Text in which `this` is notation and *this* is a new term. All else stays as it is. */
export function Prose({ text }: { text: string }): ReactNode {
  return text.split(MARKED).map((part, i) => {
    if (i % 2 === 0) return part;
    const inner = part.slice(1, -1);
    return part.startsWith('`') ? (
      <span key={i} className="learn-math" data-short={inner.length <= SHORT || undefined}>
        {inner}
      </span>
    ) : (
      <dfn key={i}>{inner}</dfn>
    );
  });
}
