import { useEffect, useState } from 'react';
import type { ReactNode } from 'react';
import { grouped } from '../../core/count.js';
import { SnapshotError } from '../../formats/workspace-document.js';
import { CopyButton } from '../controls/CopyButton.js';
import { lab } from '../lab.js';

/** Mail and chat programs start to break links at about this many characters. */
const SAFE_LENGTH = 2000;

function share(): { link: string; refusal?: undefined } | { link?: undefined; refusal: string } {
  try {
    return { link: lab.navigation.share() };
  } catch (error) {
    if (error instanceof SnapshotError) return { refusal: error.message };
    throw error;
  }
}

export function SharePanel({ close }: { close: () => void }): ReactNode {
  const [{ link, refusal }] = useState(share);
  // A link must never be on offer for something that the screen no longer shows.
  useEffect(
    () => lab.store.subscribe((state, before) => state.workspace !== before.workspace && close()),
    [close],
  );

  return (
    <div className="stack share">
      <h2>Share what you see</h2>
      {link === undefined ? (
        <p role="alert" className="problem">
          {refusal}
        </p>
      ) : (
        <>
          <div className="cluster">
            <input
              data-autofocus
              readOnly
              aria-label="Link"
              value={link}
              onFocus={(event) => event.target.select()}
            />
            <CopyButton text={link} className="button primary" />
          </div>
          {link.length > SAFE_LENGTH && (
            <p role="status" className="warning">
              This link is {grouped(link.length)} characters long. Mail and chat programs may cut
              one that is over {grouped(SAFE_LENGTH)}.
            </p>
          )}
          <p className="muted">
            The link itself holds the whole workspace, so nothing is uploaded. Later edits do not
            change it.
          </p>
        </>
      )}
    </div>
  );
}
