import { lazy } from 'react';
import type { ComponentType } from 'react';
import type { Tab } from '../../formats/workspace.js';
import { ExploreTab } from '../explore/ExploreTab.js';
import { useLab } from '../lab.js';

interface TabRecord {
  readonly id: Tab;
  readonly label: string;
  readonly Panel: ComponentType;
}

const panels = import.meta.glob<{ default: ComponentType }>('../{laws,script,learn}/*Tab.tsx');

/** Only Explore is in the first load. */
export const TAB_RECORDS: readonly TabRecord[] = [
  { id: 'explore', label: 'Explore', Panel: ExploreTab },
  ...['Laws', 'Script', 'Learn'].flatMap((label) => {
    const id = label.toLowerCase() as Tab;
    const load = panels[`../${id}/${label}Tab.tsx`];
    return load ? [{ id, label, Panel: lazy(load) }] : [];
  }),
];

export function useTab(): TabRecord {
  const id = useLab(({ workspace }) => workspace.view.tab);
  return TAB_RECORDS.find((tab) => tab.id === id) ?? TAB_RECORDS[0]!;
}
