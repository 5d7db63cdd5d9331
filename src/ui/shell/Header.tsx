import { Download, FolderOpen, Link, Moon, Sun } from 'lucide-react';
import { lazy, Suspense } from 'react';
import type { ComponentType, KeyboardEvent, ReactNode } from 'react';
import { Popover } from '../controls/Popover.js';
import { actions, useLab } from '../lab.js';
import { COMMANDS, MODIFIER } from './commands.js';
import { SharePanel } from './SharePanel.js';
import { TAB_RECORDS, useTab } from './tabs.js';
import { setTheme, useTheme } from './theme.js';
import { WorkspacesPanel } from './WorkspacesPanel.js';

const [ImportButton] = Object.values(
  import.meta.glob<ComponentType>('../import/ImportButton.tsx', { eager: true, import: 'default' }),
);
const [ExportPanel] = Object.values(
  import.meta.glob<{ default: ComponentType<{ close: () => void }> }>('../export/ExportPanel.tsx'),
).map((load) => lazy(load));

export function Header(): ReactNode {
  const otherTheme = useTheme() === 'dark' ? 'light' : 'dark';
  return (
    <header className="header">
      <h1 className="brand">
        <img src="icon.svg" alt="" />
        <span>Multiset Lab</span>
      </h1>
      <Tabs />
      <div className="header-actions">
        {COMMANDS.map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
        <Popover
          className="button quiet collapsing"
          title="Workspaces"
          heading="Workspaces"
          face={
            <>
              <FolderOpen aria-hidden />
              <span>Workspaces</span>
            </>
          }
        >
          {(close) => <WorkspacesPanel close={close} />}
        </Popover>
        {ImportButton && <ImportButton />}
        {ExportPanel && (
          <Popover
            className="button quiet collapsing"
            title="Export"
            heading="Export"
            face={
              <>
                <Download aria-hidden />
                <span>Export</span>
              </>
            }
          >
            {(close) => (
              <Suspense fallback="Loading…">
                <ExportPanel close={close} />
              </Suspense>
            )}
          </Popover>
        )}
        <button
          type="button"
          className="button icon"
          title={`Switch to the ${otherTheme} theme`}
          aria-label={`Switch to the ${otherTheme} theme`}
          onClick={() => setTheme(otherTheme)}
        >
          {otherTheme === 'dark' ? <Moon aria-hidden /> : <Sun aria-hidden />}
        </button>
        <Popover
          className="button primary"
          heading="Share"
          face={
            <>
              <Link aria-hidden />
              Share
            </>
          }
        >
          {(close) => <SharePanel close={close} />}
        </Popover>
      </div>
    </header>
  );
}

function CommandButton({ command }: { command: (typeof COMMANDS)[number] }): ReactNode {
  const { label, Icon, keys, isEnabled, run } = command;
  return (
    <button
      type="button"
      className="button icon"
      aria-label={label}
      title={`${label} (${MODIFIER}+${keys[0]})`}
      disabled={!useLab(isEnabled)}
      onClick={run}
    >
      <Icon aria-hidden />
    </button>
  );
}

function Tabs(): ReactNode {
  const current = useTab();

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const at = TAB_RECORDS.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const tab = [...event.currentTarget.children].at(to % TAB_RECORDS.length) as HTMLElement;
    tab.focus();
    tab.click();
  }

  return (
    <div role="tablist" aria-label="Views" className="tabs" onKeyDown={onKeyDown}>
      {TAB_RECORDS.map(({ id, label }) => (
        <button
          key={id}
          type="button"
          role="tab"
          id={`tab-${id}`}
          aria-controls="tab-panel"
          aria-selected={id === current.id}
          tabIndex={id === current.id ? 0 : -1}
          onClick={() => actions.setView({ tab: id === 'explore' ? undefined : id })}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
