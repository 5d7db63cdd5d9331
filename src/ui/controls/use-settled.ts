import { useEffect, useState } from 'react';

/** Whether `condition` has held for `delay` milliseconds on end. */
export function useSettled(condition: boolean, delay: number): boolean {
  const [isSettled, setSettled] = useState(false);
  useEffect(() => {
    if (!condition) return;
    const timer = setTimeout(() => setSettled(true), delay);
    return () => {
      clearTimeout(timer);
      setSettled(false);
    };
  }, [condition, delay]);
  return condition && isSettled;
}
