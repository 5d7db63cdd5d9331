import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import './export.css';
import { saveWorkspace } from './files.js';
import { useSaving } from './use-saving.js';

/** What Share offers in place of a link that would be too long. */
export default function SaveWorkspace(): ReactNode {
  const { save, status } = useSaving();
  return (
    <>
      <button type="button" className="button" onClick={() => save(saveWorkspace)}>
        <Download aria-hidden />
        Download the workspace file
      </button>
      {status}
    </>
  );
}
