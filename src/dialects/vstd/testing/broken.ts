import { expect } from 'vitest';
import { ContractError, liveTokens } from '../index.js';

/** Checks that `call` breaks the rule that `text` names, and leaves the tokens as they were. */
export function expectBroken(call, text) {
  const before = String(liveTokens());
  let error;
  try {
    call();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(ContractError);
  expect(error.message).toContain(text);
  expect(String(liveTokens())).toBe(before);
  return error;
}

/** The ledger as an object from each row to its count. */
export const rows = () => Object.fromEntries(liveTokens().entries());
