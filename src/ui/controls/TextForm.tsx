import { useState } from 'react';
import type { ReactNode } from 'react';
import { MultisetError } from '../../core/errors.js';

interface Props {
  label: string;
  action: string;
  initial?: string;
  /** One of our errors from here is shown in the form, which stays as it is. */
  onSubmit: (text: string) => Promise<void>;
  children?: ReactNode;
}

/** A form for one short text. */
export function TextForm({ label, action, initial = '', onSubmit, children }: Props): ReactNode {
  const [text, setText] = useState(initial);
  const [problem, setProblem] = useState<string>();
  return (
    <form
      className="stack text-form"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(text).catch((error: unknown) => {
          setProblem(error instanceof MultisetError ? error.message : 'It was stopped. Try again.');
        });
      }}
    >
      <label className="stack">
        <span className="muted">{label}</span>
        <input
          data-autofocus
          autoCapitalize="off"
          aria-invalid={!!problem}
          value={text}
          onFocus={(event) => event.target.select()}
          onChange={(event) => {
            setText(event.target.value);
            setProblem(undefined);
          }}
        />
      </label>
      {children}
      {problem && (
        <p role="alert" className="problem">
          {problem}
        </p>
      )}
      <button className="button primary">{action}</button>
    </form>
  );
}
