import * as ms from '../../dialects/ms/index.js';
import * as mset from '../../dialects/mset/index.js';
import * as vstd from '../../dialects/vstd/index.js';
import * as library from '../../index.js';
import type { Modules } from '../compile/imports.js';

/** The package's entry points that work in the sandbox. The law checker needs a solver, so not it. */
export const MODULES: Modules = new Map<string, object>([
  ['multiset-lab', library],
  ['multiset-lab/ms', ms],
  ['multiset-lab/mset', mset],
  ['multiset-lab/vstd', vstd],
]);
