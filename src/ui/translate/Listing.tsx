import { useMemo } from 'react';
import type { ReactNode } from 'react';

const COMMENT_MARKERS: Record<string, string> = { Python: '#', Elixir: '#', SQL: '--' };
const KEYWORDS =
  `alias as assert broadcast class const def do end enum exists fn for forall from function
  import in let mut not and or proof return spec type use where ALL AND AS BY CROSS DISTINCT EXCEPT
  EXISTS FROM GROUP IN INTERSECT JOIN NOT OR ORDER SELECT UNION VALUES WHERE WITH`.split(/\s+/);

/** Past this many characters, colouring would put tens of thousands of nodes in the page. */
const LONGEST_COLOURED = 20_000;

/** Cuts code into pieces, of which every second one is a comment, text, number or keyword. */
function piecesOf(code: string, language: string): string[] {
  // In SQL double quotes hold a name, and in Rust a single quote starts a lifetime.
  const quote = language === 'SQL' || language === 'TypeScript' ? "'" : '"';
  const word = String.raw`(?<![\p{L}\p{N}_."])(?:\d[\w.]*|${KEYWORDS.join('|')})(?![\p{L}\p{N}_"])`;
  const text = String.raw`${quote}(?:[^${quote}\\\n]|\\.)*${quote}`;
  return code.split(new RegExp(`(${COMMENT_MARKERS[language] ?? '//'}.*|${text}|${word})`, 'u'));
}

function kindOf(piece: string): string {
  if (/^['"]/.test(piece)) return 'text';
  return /^\d/.test(piece) ? 'number' : /^\w/.test(piece) ? 'keyword' : 'comment';
}

/** The expression comes last, after however much data. */
function showEnd(listing: HTMLElement | null): void {
  listing?.scrollTo({ top: listing.scrollHeight });
}

/** Generated code, coloured. It takes the focus so that the keyboard can scroll it. */
export function Listing({ code, language }: { code: string; language: string }): ReactNode {
  const pieces = useMemo(
    () => (code.length > LONGEST_COLOURED ? [code] : piecesOf(code, language)),
    [code, language],
  );
  return (
    <pre
      ref={showEnd}
      className="listing"
      role="group"
      aria-label={`${language} code`}
      tabIndex={0}
      translate="no"
    >
      <code>
        {pieces.map((piece, i) =>
          i % 2 === 0 ? (
            piece
          ) : (
            <span key={i} data-kind={kindOf(piece)}>
              {piece}
            </span>
          ),
        )}
      </code>
    </pre>
  );
}
