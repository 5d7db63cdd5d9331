import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import { CopyButton } from '../controls/CopyButton.js';

const reveal = (element: HTMLElement | null): void => element?.scrollIntoView({ block: 'nearest' });

/** The finished link. It takes the focus, selected, as it appears. */
export function ExerciseLink({ link }: { link: string }): ReactNode {
  return (
    <div ref={reveal} className="stack">
      <div className="cluster">
        <input
          autoFocus
          readOnly
          aria-label="Address of the exercise"
          value={link}
          onFocus={(event) => event.target.select()}
        />
        <CopyButton text={link} className="button primary" />
        <a className="button" href={link} target="_blank" rel="noreferrer">
          <ExternalLink aria-hidden />
          Try it
        </a>
      </div>
      <p className="muted">
        The link holds the exercise and the multisets that it uses, and nothing else of your
        workspace. Keep it: the exercise is not saved anywhere else.
      </p>
    </div>
  );
}
