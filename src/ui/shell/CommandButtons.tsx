import type { ReactNode } from 'react';
import { useLab } from '../lab.js';
import { COMMANDS, MODIFIER } from './commands.js';

export function CommandButtons(): ReactNode {
  return COMMANDS.map((command) => <CommandButton key={command.label} command={command} />);
}

function CommandButton({ command }: { command: (typeof COMMANDS)[number] }): ReactNode {
  const { label, Icon, keys, isEnabled, run } = command;
  const canRun = useLab(isEnabled);
  return (
    <button
      type="button"
      className="button icon"
      aria-label={label}
      title={`${label} (${MODIFIER}+${keys[0]})`}
      aria-disabled={!canRun} // Unlike `disabled`, this lets it keep the focus.
      onClick={canRun ? run : undefined}
    >
      <Icon aria-hidden />
    </button>
  );
}
