export { checkLaw } from './check-law.js';
export type { CheckOptions } from './check-law.js';
export type { Counterexample, Finding, GoalReport, LawReport, Verdict } from './report.js';
export { searchLaw } from './search-law.js';
