import type { OnProgress } from "../../src-core/analyses/job.ts";
import type { JobOrder } from "./protocol.ts";

export type JobEnd = { output: unknown } | { error: Error };

/** One caller who wants a job's result. */
export interface Waiter {
  background: boolean;
  onProgress?: OnProgress;
  settle(end: JobEnd): void;
}

export interface Job {
  order: JobOrder;
  /** Equal for jobs with equal results; null where results are neither shared nor kept. */
  key: string | null;
  /** Empty once everyone has cancelled. */
  waiters: Set<Waiter>;
  /** How many engines have died doing it. */
  deaths: number;
}

/** A shared job is in the foreground if any of its waiters is. */
export const isForeground = ({ waiters }: Job): boolean => [...waiters].some(({ background }) => !background);
