import { Suspense, useEffect } from 'react';
import type { ReactNode } from 'react';
import { listenForShortcuts } from './commands.js';
import { Fallback } from './Fallback.js';
import { Header } from './Header.js';
import { Notices } from './Notices.js';
import './shell.css';
import { useTab } from './tabs.js';

export function App(): ReactNode {
  const { id, label, Panel } = useTab();
  useEffect(listenForShortcuts, []);
  return (
    <div className="app">
      <Header />
      <main>
        <Notices />
        <div role="tabpanel" id="tab-panel" aria-labelledby={`tab-${id}`} className="tab-panel">
          <Fallback key={id} what={label}>
            <Suspense fallback={<p className="tab-loading">Loading…</p>}>
              <Panel />
            </Suspense>
          </Fallback>
        </div>
      </main>
    </div>
  );
}
