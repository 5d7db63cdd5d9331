import runtime from 'virtual:script-runtime';
import { useStore } from 'zustand';
import { sandboxesFor } from '../../script/sandbox.js';
import { STARTER } from '../../script/starter.js';
import { ScriptRunner } from '../../store/script-runner.js';
import type { ScriptState } from '../../store/script-runner.js';
import { lab, useLab } from '../lab.js';

export const runner = new ScriptRunner(lab, sandboxesFor(runtime));

export function useScript<T>(select: (state: ScriptState) => T): T {
  return useStore(runner.store, select);
}

export function useSource(): string {
  return useLab(({ workspace }) => workspace.script ?? STARTER);
}

/** Whether the text has changed since the run, so that its line numbers may no longer hold. */
export function useIsStale(): boolean {
  const source = useSource();
  return useScript(({ run }) => run !== undefined && run.source !== source);
}
