import { type RunJob } from "../../src-core/analyses/job.ts";
import { Recent } from "../../src-core/numerics/recent.ts";
import type { Job, JobEnd, Waiter } from "./job.ts";
import { CACHED_JOBS, JOBS, kindOf } from "./jobs.ts";
import type { JobOrder, StartEngine } from "./protocol.ts";
import { Supervisor } from "./supervisor.ts";

/** A generous guess at one result. Keys are counted too: one that holds an imported waveform can be long. */
const RESULT_BYTES = 8_000;

export const resultCache = (bytes = 64e6) =>
  new Recent<unknown>(bytes, (_, key) => key.length + RESULT_BYTES);

/** JSON alone would write every number that is not finite as null. */
function keyOf({ kind, input }: JobOrder): string | null {
  if (!CACHED_JOBS.includes(JOBS[kind])) return null;
  const spellOut = (_: string, value: unknown) =>
    typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  return JSON.stringify([kind, input], spellOut);
}

/** Runs jobs on engines. A cached job is done once, however many ask for it and whenever they do. */
export class EnginePool {
  readonly supervisor: Supervisor;
  readonly #unfinished = new Map<string, Job>();
  readonly #results = resultCache();

  constructor(startEngine: StartEngine, size: number) {
    this.supervisor = new Supervisor(startEngine, size, (job, end) => this.#settle(job, end));
  }

  /** Once `signal` aborts, every job asked for through this runner rejects with its reason. */
  runner(signal: AbortSignal, background = false): RunJob {
    const waiting = new Map<Waiter, Job>();
    signal.addEventListener("abort", () => {
      for (const [waiter, job] of waiting) job.waiters.delete(waiter);
      // Only now, or reviewing one job could hand an engine the next, which is about to be dropped too.
      for (const job of new Set(waiting.values())) if (job.waiters.size === 0) this.supervisor.review(job);
      for (const [waiter, job] of waiting) {
        if (job.waiters.size > 0) this.supervisor.review(job);
        waiter.settle({ error: signal.reason as Error });
      }
    });

    const run = async (order: JobOrder, onProgress: Waiter["onProgress"]): Promise<unknown> => {
      signal.throwIfAborted();
      const key = keyOf(order);
      const known = key === null ? undefined : this.#results.find(key);
      if (known !== undefined) return known;

      const shared = key === null ? undefined : this.#unfinished.get(key);
      const job: Job = shared ?? { order, key, waiters: new Set(), deaths: 0 };
      if (key !== null) this.#unfinished.set(key, job);
      return new Promise((resolve, reject) => {
        const settle = (end: JobEnd) => {
          waiting.delete(waiter);
          if ("output" in end) resolve(end.output);
          else reject(end.error);
        };
        const waiter: Waiter = { background, onProgress, settle };
        waiting.set(waiter, job);
        job.waiters.add(waiter);
        if (shared) this.supervisor.review(job);
        else this.supervisor.add(job);
      });
    };
    return (async (job, input, onProgress) => run({ kind: kindOf(job), input }, onProgress)) as RunJob;
  }

  #settle(job: Job, end: JobEnd): void {
    if (job.key !== null) {
      this.#unfinished.delete(job.key);
      if ("output" in end) this.#results.keep(job.key, end.output);
    }
    for (const waiter of job.waiters) waiter.settle(end);
  }
}
