import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  Icon: LucideIcon;
  /** Without this the button is disabled, but keeps the focus if it has it. */
  onClick: (() => void) | undefined;
}

export function IconButton({ label, Icon, onClick }: Props): ReactNode {
  return (
    <button
      type="button"
      className="button icon"
      aria-label={label}
      title={label}
      aria-disabled={!onClick}
      onClick={onClick}
    >
      <Icon aria-hidden />
    </button>
  );
}
