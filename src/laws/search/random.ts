/** Gives whole numbers below `n`, in the same order on every run, so that verdicts repeat. */
export function seededBelow(): (n: number) => number {
  let state = 0x2f6e2b1;
  return (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * n);
  };
}
