import { Plus } from 'lucide-react';
import { useRef } from 'react';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import * as edits from '../../store/edits.js';
import { actions, attempt, useLab } from '../lab.js';
import { MultisetCard } from './MultisetCard.js';
import './multisets.css';

/** The workspace's multisets, each as editable text. */
export function MultisetList(): ReactNode {
  const multisets = useLab(({ workspace }) => workspace.multisets);
  const list = useRef<HTMLUListElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);

  function add(): void {
    flushSync(() => actions.edit((workspace) => edits.add(workspace)));
    list.current?.lastElementChild?.querySelector('textarea')?.focus();
  }

  return (
    <section className="multisets" aria-labelledby="multisets-title">
      <h2 id="multisets-title" className="panel-title">
        Multisets
      </h2>
      <ul ref={list}>
        {multisets.map((multiset, tone) => (
          <MultisetCard key={multiset.id} multiset={multiset} tone={tone} refuge={addButton} />
        ))}
      </ul>
      <button ref={addButton} type="button" className="button quiet" onClick={() => attempt(add)}>
        <Plus aria-hidden />
        Add multiset
      </button>
      <p className="muted multisets-hint">
        Type <code>{'{a: 2, b}'}</code> or <code>a a b</code>, or paste a list, JSON or a Python
        Counter.
      </p>
    </section>
  );
}
