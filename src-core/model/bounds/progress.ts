/** For work of unknown length: each step moves the fraction nearer to 1, and half way after `usualSteps`. */
export function stepsTowardsOne(onProgress: (fraction: number) => void, usualSteps: number): () => void {
  let steps = 0;
  return () => onProgress(++steps / (steps + usualSteps));
}

/** About how many steps the looks of a train take at one true delay. */
export const STEPS_A_DELAY = 200;
