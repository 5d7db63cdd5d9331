import { toProblem } from './protocol.js';
import type { Problem } from './protocol.js';

/** A result or one of our errors, in a form that survives the trip from a worker. */
export type Outcome<T> = { value: T; problem?: undefined } | { problem: Problem };

export async function outcomeOf<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { problem: toProblem(error) };
  }
}
