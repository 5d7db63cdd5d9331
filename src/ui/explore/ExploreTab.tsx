import type { ReactNode } from 'react';
import { MultisetList } from '../multisets/MultisetList.js';
import { ChartPanel } from './ChartPanel.js';
import './explore.css';
import { ExpressionBar } from './ExpressionBar.js';
import { Outcome } from './Outcome.js';

export function ExploreTab(): ReactNode {
  return (
    <div className="explore">
      <MultisetList />
      <div className="explore-main">
        <ExpressionBar />
        <ChartPanel />
        <Outcome />
      </div>
    </div>
  );
}
