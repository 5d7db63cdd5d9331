import type { ReactNode } from 'react';
import type { LawNews } from '../../engine/laws/law-protocol.js';
import { useSettled } from '../controls/use-settled.js';
import { checker } from './checker.js';

/** What the checker is doing, once that has taken long enough to be worth saying. */
export function Activity({ news }: { news: LawNews | undefined }): ReactNode {
  const isSlow = useSettled(true, 300);
  if (!isSlow) return null;
  const download = news?.download;
  const task = !news ? 'Searching' : news.phase === 'suggesting' ? 'Trying hypotheses' : 'Solving';
  const label = download === undefined ? task : 'Downloading the solver';
  return (
    <div className="verdict-activity">
      <span className="muted">
        {label}
        {download !== undefined && `, ${Math.round(download * 100)}%`}
      </span>
      <progress aria-label={label} value={download} />
      <button type="button" className="button small" onClick={() => checker.cancel()}>
        Cancel
      </button>
    </div>
  );
}
