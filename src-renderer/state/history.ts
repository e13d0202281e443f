/** Undo and redo over immutable steps. */
export interface History<Step> {
  past: Step[];
  present: Step;
  future: Step[];
}

const MOST_STEPS = 500;

export const historyOf = <Step>(present: Step): History<Step> => ({ past: [], present, future: [] });

export const advance = <Step>({ past, present }: History<Step>, step: Step): History<Step> => ({
  past: [...past, present].slice(-MOST_STEPS),
  present: step,
  future: [],
});

export function back<Step>(history: History<Step>): History<Step> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function forward<Step>(history: History<Step>): History<Step> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1) };
}
