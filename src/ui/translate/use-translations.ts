import { useEffect, useMemo, useState } from 'react';
import { toNfc } from '../../core/word.js';
import type { Report } from '../../engine/protocol.js';
import type { NamedMultiset } from '../../formats/workspace.js';
import { TRANSLATION_LIMITS } from '../../translate/limits.js';
import { useLab } from '../lab.js';
import type { Reply, Request } from './request.js';

function requestFor(
  expression: string,
  multisets: readonly NamedMultiset[],
  totals: Report['inputs'] | undefined,
): Request {
  const text = toNfc(expression);
  return {
    expression,
    multisets: multisets.map(({ id, name, contents }) => {
      const known = totals?.[id];
      const mayFit = known
        ? known.distinct <= TRANSLATION_LIMITS.elements
        : contents.text.length <= TRANSLATION_LIMITS.characters;
      return [name, mayFit && text.includes(name) ? contents : { size: known?.size ?? 0 }];
    }),
  };
}

/** The workspace's expression in every language, or undefined while that is being worked out. */
export function useTranslations(): Reply | undefined {
  const multisets = useLab(({ workspace }) => workspace.multisets);
  const typed = useLab(({ workspace }) => workspace.expression ?? '');
  const totals = useLab(({ report }) => report?.inputs);
  const problem = useLab(({ report }) =>
    report?.expression === typed ? report.problem?.message : undefined,
  );
  const expression = typed.trim() === '' ? (multisets[0]?.name ?? '∅') : typed;
  const request = useMemo(
    () => requestFor(expression, multisets, totals),
    [expression, multisets, totals],
  );
  const [answered, setAnswered] = useState<{ request: Request; reply: Reply }>();

  useEffect(() => {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => setAnswered({ request, reply: data });
    worker.onerror = ({ message }) => {
      const cause = message || 'Check the connection, and open this panel again.';
      setAnswered({ request, reply: { problem: `The code could not be written. ${cause}` } });
    };
    worker.postMessage(request);
    return () => worker.terminate();
  }, [request]);

  // Only the engine sees multisets that are too large for the code, and the faults that they cause.
  if (problem) return { problem };
  return answered?.request === request ? answered.reply : undefined;
}
