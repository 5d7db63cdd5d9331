import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { CONTENTS, goTo } from './pages.js';

export function BackToContents(): ReactNode {
  return (
    <button type="button" className="button quiet learn-back" onClick={() => goTo(CONTENTS)}>
      <ArrowLeft aria-hidden />
      All lessons
    </button>
  );
}
