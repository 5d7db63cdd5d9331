import { X } from 'lucide-react';
import { useId, useState } from 'react';
import type { ReactNode } from 'react';
import type { Encounter } from '../../translate/false-friends.js';
import type { Translation } from '../../translate/translate.js';
import { CopyButton } from '../controls/CopyButton.js';
import { Listing } from './Listing.js';
import { useTranslations } from './use-translations.js';
import './translate.css';

/** Outlives the panel, so that it opens on the language that was last looked at. */
let lastChosen = 0;

export default function TranslatePanel({ close }: { close: () => void }): ReactNode {
  const reply = useTranslations();
  return (
    <div className="stack translate">
      <div className="translate-head">
        <h2>The same in other languages</h2>
        <button type="button" className="button icon small" aria-label="Close" onClick={close}>
          <X aria-hidden />
        </button>
      </div>
      {!reply ? (
        <p role="status" className="muted">
          Writing the code…
        </p>
      ) : 'problem' in reply ? (
        <p role="alert" className="problem">
          There is no code to show. {reply.problem}
        </p>
      ) : (
        <Languages translations={reply.translations} />
      )}
    </div>
  );
}

/** The buttons arrive after the panel has opened, too late for its own move of the focus. */
function focus(input: HTMLInputElement | null): void {
  if (input?.checked) input.focus({ preventScroll: true });
}

function Languages({ translations }: { translations: readonly Translation[] }): ReactNode {
  const group = useId();
  const [chosen, setChosen] = useState(lastChosen);
  const { name, howToRun, code, obstacle, falseFriends, notes } = translations[chosen]!;
  return (
    <>
      <div role="radiogroup" aria-label="Language" className="translate-languages">
        {translations.map((translation, i) => (
          <label key={translation.name} className="button quiet small">
            <input
              ref={focus}
              type="radio"
              name={group}
              checked={i === chosen}
              onChange={() => setChosen((lastChosen = i))}
            />
            {translation.name}
          </label>
        ))}
      </div>
      <div role="status" className="translate-obstacle">
        {obstacle && (
          <p className="warning">
            <Prose text={obstacle} />
          </p>
        )}
      </div>
      <div className="translate-body">
        {code && (
          <div className="stack">
            <Listing key={name} code={code} language={name} />
            <div className="translate-foot">
              <p className="muted">
                <Prose text={howToRun} />
              </p>
              <CopyButton text={code} className="button primary" />
            </div>
          </div>
        )}
        <div className="stack translate-remarks">
          <h3 className="panel-title">False friends</h3>
          {falseFriends.length === 0 && <p className="muted">This expression meets none here.</p>}
          {falseFriends.map((friend) => (
            <FalseFriend key={friend.warning} {...friend} />
          ))}
          {notes.length > 0 && <h3 className="panel-title">About this code</h3>}
          {notes.map((note) => (
            <p key={note}>
              <Prose text={note} />
            </p>
          ))}
        </div>
      </div>
    </>
  );
}

function FalseFriend({ warning, evidence }: Encounter): ReactNode {
  return (
    <div className="false-friend">
      <p>
        <Prose text={warning} />
      </p>
      {evidence && (
        <dl>
          <dt>{evidence.part} is</dt>
          <dd>{evidence.right}</dd>
          <dt>
            but <code>{evidence.code}</code> gives
          </dt>
          <dd>{evidence.wrong}</dd>
        </dl>
      )}
    </div>
  );
}

/** A sentence in which backticks mark code. */
function Prose({ text }: { text: string }): ReactNode {
  return text.split('`').map((part, i) => (i % 2 === 0 ? part : <code key={i}>{part}</code>));
}
