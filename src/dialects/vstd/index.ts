/**
 * Verus's vstd, made executable: its collections and views, and its contracts and ghost tokens,
 * which are checked as the code runs.
 *
 * @module
 */
export type { Count } from '../../core/count.js';
export { LimitError, MultisetError } from '../../core/errors.js';
export { extEqual, extEqualDeep } from './collections/equality.js';
export { map, seq, set } from './collections/macros.js';
export { Map } from './collections/map.js';
export { Multiset } from './collections/multiset.js';
export type { Leq } from './collections/recommends.js';
export { Seq } from './collections/seq.js';
export { Set } from './collections/set.js';
export { deepView, unambiguousView, view } from './collections/view.js';
export type { DeepViewOf, ViewOf } from './collections/view.js';
export { ContractError, UncomputableError } from './errors.js';

export type { Trusted } from '../ledger.js';
export type { Clauses } from './checked/clauses.js';
export type { Measure } from './checked/decreases.js';
export {
  axiom,
  execFn,
  external,
  externalBody,
  proof,
  proofFn,
  specFn,
} from './checked/functions.js';
export type { ExecContract, ProofContract, SpecContract } from './checked/functions.js';
export { checkInterleavings, runSchedule, ScheduleError } from './checked/interleavings.js';
export type { Bounds, Exploration, Scenario, Thread } from './checked/interleavings.js';
export { old } from './checked/old.js';
export type { Token } from './checked/token.js';
export { assert, assume, liveTokens, startRun, trusted, trustReport } from './checked/trust.js';
export type { Condition } from './checked/trust.js';
export { Ghost, Tracked } from './checked/wrappers.js';
export { AtomicPermission, PAtomic } from './tokens/atomic.js';
export { defineToken } from './tokens/custom.js';
export type { CustomToken, TokenKind } from './tokens/custom.js';
export { FracGhost } from './tokens/frac-ghost.js';
export { GhostVar, GhostVarAuth } from './tokens/ghost-var.js';
export { InvCell } from './tokens/inv-cell.js';
export type { Predicate } from './tokens/inv-cell.js';
export {
  AtomicInvariant,
  createOpenInvariantCredit,
  LocalInvariant,
  openAtomicInvariant,
  openAtomicInvariantInProof,
  openLocalInvariant,
} from './tokens/invariants.js';
export type {
  InvariantBlock,
  InvariantPredicate,
  OpenInvariantCredit,
} from './tokens/invariants.js';
export type { Layout, TypeLayout } from './tokens/layout.js';
export { allocate, Dealloc, deallocate, PointsTo, PointsToRaw } from './tokens/memory.js';
export type { Pointer, Provenance } from './tokens/memory.js';
export { Prophecy } from './tokens/prophecy.js';
