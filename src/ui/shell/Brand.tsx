import type { ReactNode } from 'react';

export function Brand(): ReactNode {
  return (
    <h1 className="brand">
      <img src="icon.svg" alt="" />
      <span>Multiset Lab</span>
    </h1>
  );
}
