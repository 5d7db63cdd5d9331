import { useState } from 'react';
import type { ReactNode } from 'react';
import { MultisetError } from '../../core/errors.js';
import { rename } from '../../store/edits.js';
import { actions } from '../lab.js';

interface Props {
  id: string;
  name: string;
  /** The buttons beside the name. */
  children: ReactNode;
}

/** A multiset's name. A new one takes effect on Enter or on leaving the field. */
export function NameField({ id, name, children }: Props): ReactNode {
  const [typed, setTyped] = useState<{ text: string; problem?: string }>();

  function finish(): void {
    if (!typed) return;
    try {
      actions.edit((workspace) => rename(workspace, id, typed.text));
      setTyped(undefined);
    } catch (error) {
      if (!(error instanceof MultisetError)) throw error;
      setTyped({ ...typed, problem: error.message });
    }
  }

  return (
    <>
      <div className="multiset-head">
        <input
          className="multiset-name"
          aria-label={`Name of ${name}`}
          aria-invalid={!!typed?.problem}
          title="Rename"
          data-undo={typed ? undefined : 'app'}
          spellCheck={false}
          autoComplete="off"
          value={typed?.text ?? name}
          onChange={(event) => setTyped({ text: event.target.value })}
          onFocus={(event) => event.target.select()}
          onBlur={finish}
          onKeyDown={({ key }) => {
            if (key === 'Enter') finish();
            if (key === 'Escape') setTyped(undefined);
          }}
        />
        {children}
      </div>
      {typed?.problem && (
        <p role="alert" className="problem">
          {typed.problem}
        </p>
      )}
    </>
  );
}
