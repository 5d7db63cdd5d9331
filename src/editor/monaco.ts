// Monaco with its editing features and no language. It is large: reach it only by dynamic import.
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/register.all';
// A language service imports this late, and the features it brings must exist before any editor.
import 'monaco-editor/internal/common/workers';
import { followPageTheme } from './themes.js';

export { monaco };

const workers = new Map<string, () => Worker>();

/** Says how to start the worker of the language service that Monaco calls `label`. */
export function registerWorker(label: string, start: () => Worker): void {
  workers.set(label, start);
}

self.MonacoEnvironment = {
  getWorker: (_, label) => workers.get(label)?.() ?? new EditorWorker(),
};

followPageTheme(monaco.editor);
