import { CircleHelp, Download, FolderOpen, Link } from 'lucide-react';
import { lazy } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { Popover } from '../controls/Popover.js';
import { CommandButtons } from './CommandButtons.js';
import { SharePanel } from './SharePanel.js';
import { Tabs } from './Tabs.js';
import { ThemeButton } from './ThemeButton.js';
import { WorkspacesPanel } from './WorkspacesPanel.js';

const [ImportButton] = Object.values(
  import.meta.glob<ComponentType>('../import/ImportButton.tsx', { eager: true, import: 'default' }),
);
const [ExportPanel] = Object.values(
  import.meta.glob<{ default: ComponentType<{ close: () => void }> }>('../export/ExportPanel.tsx'),
).map((load) => lazy(load));

const HelpPanel = lazy(() => import('../help/HelpPanel.js'));

export function Header(): ReactNode {
  return (
    <header className="header">
      <h1 className="brand">
        <img src="icon.svg" alt="" />
        <span>Multiset Lab</span>
      </h1>
      <Tabs />
      <div className="header-actions">
        <CommandButtons />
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
            {(close) => <ExportPanel close={close} />}
          </Popover>
        )}
        <ThemeButton />
        <Popover
          className="button icon"
          title="Help"
          aria-label="Help"
          heading="Help"
          face={<CircleHelp aria-hidden />}
        >
          {() => <HelpPanel />}
        </Popover>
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
