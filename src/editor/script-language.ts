// TypeScript for Monaco, knowing the library's declarations. Reach it only by dynamic import.
import 'monaco-editor/languages/definitions/typescript/register';
import { typescriptDefaults } from 'monaco-editor/languages/features/typescript/register';
import TypeScriptWorker from 'monaco-editor/languages/features/typescript/ts.worker?worker';
import declarations from 'virtual:script-declarations';
import { monaco, registerWorker } from './monaco.js';
import { SCRIPT_COMPILER_OPTIONS } from './script-compiler-options.js';

/** Something that the type checker objects to. */
export interface TypeWarning {
  readonly line: number;
  readonly message: string;
}

const LANGUAGE = 'typescript';

registerWorker(LANGUAGE, () => new TypeScriptWorker());
typescriptDefaults.setCompilerOptions(SCRIPT_COMPILER_OPTIONS);
for (const [path, text] of Object.entries(declarations)) {
  typescriptDefaults.addExtraLib(text, `file://${path}`);
}

/** Replaces the declarations of what a script has in scope. */
export function declareScope(text: string): void {
  typescriptDefaults.addExtraLib(text, 'file:///scope.d.ts');
}

/** Calls `listener` with the type errors whenever they change, until the result is called. */
export function watchTypeWarnings(listener: (warnings: TypeWarning[]) => void): () => void {
  const subscription = monaco.editor.onDidChangeMarkers(() => {
    const warnings = monaco.editor
      .getModelMarkers({ owner: LANGUAGE })
      .filter(({ severity }) => severity === monaco.MarkerSeverity.Error)
      .map(({ startLineNumber, message }) => ({ line: startLineNumber, message }));
    listener(warnings.sort((a, b) => a.line - b.line));
  });
  return () => subscription.dispose();
}
