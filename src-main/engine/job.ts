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

/** Jobs that wait for an engine: the foreground's first, and each group in the order asked. */
export class JobQueue {
  readonly #foreground = new Set<Job>();
  readonly #background = new Set<Job>();

  get size(): number {
    return this.#foreground.size + this.#background.size;
  }

  has(job: Job): boolean {
    return this.#foreground.has(job) || this.#background.has(job);
  }

  /** Adds a job, or moves it after a change of its waiters. */
  place(job: Job): void {
    const urgent = isForeground(job);
    (urgent ? this.#background : this.#foreground).delete(job);
    (urgent ? this.#foreground : this.#background).add(job);
  }

  remove(job: Job): void {
    this.#foreground.delete(job);
    this.#background.delete(job);
  }

  first(): Job | undefined {
    const [job] = this.#foreground.size > 0 ? this.#foreground : this.#background;
    return job;
  }
}
