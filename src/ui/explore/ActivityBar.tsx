import type { ReactNode } from 'react';
import { useSettled } from '../controls/use-settled.js';
import { lab, useLab } from '../lab.js';

/** Work that ends sooner than this needs no word about it. */
const NOTICEABLE = 300;

/** What the worker is busy with, or why it is not working. */
export function ActivityBar(): ReactNode {
  const activity = useLab((state) => state.activity);
  const isSlow = useSettled(activity.kind === 'working', NOTICEABLE);
  const button = (label: string, action: () => unknown): ReactNode => (
    <button type="button" className="button small" onClick={() => void action()}>
      {label}
    </button>
  );

  if (activity.kind === 'idle') return null;
  if (activity.kind === 'working') {
    const { label, fraction } = activity.progress;
    return (
      isSlow && (
        <div className="activity">
          <span role="status">{label}…</span>
          <progress aria-label="Progress" value={fraction} />
          {button('Cancel', () => lab.analysis.cancel())}
        </div>
      )
    );
  }
  return (
    <div className="activity">
      {activity.kind === 'cancelled' ? (
        <span role="status">Cancelled, so the chart is out of date.</span>
      ) : (
        <span role="alert">The computation failed: {activity.message} Your work is unchanged.</span>
      )}
      {button('Try again', () => lab.analysis.refresh())}
    </div>
  );
}
