// IndexedDB cannot finish a write while the page unloads, so the last moment's work is left in the
// tab's session storage, which can, and is picked up when the tab comes back.
import {
  checkVersion,
  FORMAT_VERSION,
  fromDocument,
  toDocument,
} from '../formats/workspace-document.js';
import type { Workspace } from '../formats/workspace.js';

const MAX_TEXT = 1_000_000;
const keyFor = (workspaceId: string): string => `multiset-lab.unsaved.${workspaceId}`;

export function leaveRescue(workspaceId: string, workspace: Workspace): void {
  if (workspace.multisets.some(({ contents }) => contents.text.length > MAX_TEXT)) return;
  try {
    const rescue = { version: FORMAT_VERSION, document: toDocument(workspace) };
    sessionStorage.setItem(keyFor(workspaceId), JSON.stringify(rescue));
  } catch {
    // The page is going away, and there is nowhere else to put it.
  }
}

export function takeRescue(workspaceId: string): Workspace | undefined {
  try {
    const text = sessionStorage.getItem(keyFor(workspaceId));
    sessionStorage.removeItem(keyFor(workspaceId));
    if (!text) return undefined;
    const { version, document } = JSON.parse(text) as Record<string, unknown>;
    checkVersion(version, 'The unsaved work');
    return fromDocument(document, 'The unsaved work');
  } catch {
    return undefined; // The autosave, a moment older, opens in its place.
  }
}
