import { Check, Copy } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';

interface Props {
  text: string;
  label?: string;
  className?: string;
}

export function CopyButton({ text, label = 'Copy', className = 'button' }: Props): ReactNode {
  const [outcome, setOutcome] = useState<{ text: string; isCopied: boolean }>();
  const isCopied = outcome?.text === text ? outcome.isCopied : undefined;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome({ text, isCopied: true });
    } catch {
      setOutcome({ text, isCopied: false });
    }
  }

  return (
    <button type="button" className={className} onClick={() => void copy()}>
      {isCopied ? <Check aria-hidden /> : <Copy aria-hidden />}
      <span aria-live="polite">
        {isCopied === undefined ? label : isCopied ? 'Copied' : 'Select it and copy'}
      </span>
    </button>
  );
}
