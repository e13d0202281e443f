/**
 * The command line's engines. Its own thread starts on the jobs at once, and worker threads join in if the work
 * proves long. Being busy, the main thread hands out jobs only now and then, so each worker thread holds some in
 * reserve; whoever runs out of work takes over a job that has not been begun.
 */
import type { RunJob } from "../../src-core/analyses/job.ts";
import { type CurveRequest, computeCurves } from "../../src-core/model/bounds/curves.ts";
import { JOBS } from "./jobs.ts";
import { EnginePool } from "./pool.ts";
import type { JobOrder, StartEngine } from "./protocol.ts";
import { enginesThatFit } from "./size.ts";
import { MainThread, WorkerThread, type Ticket } from "./workers.ts";

/** Work shorter than this is over before a new thread could have started and warmed up. */
const THREADS_PAY_AFTER_MS = 150;
/** Enough short jobs to last until the main thread next looks up. */
const JOBS_PER_THREAD = 8;

/** Roughly what a curve of 128 samples takes, and more as the square of the samples. */
const CURVE_MS = 5;
/** Such a curve may go a long way before it first reports, and until then no thread could be started. */
const LONG_CURVE_SAMPLES = 512;

/** Whether the work will plainly be long, judged by one job and the number that wait behind it. */
function looksLong({ kind, input }: JobOrder, waitingJobs: number): boolean {
  if (JOBS[kind] !== computeCurves) return false;
  const { samples } = (input as CurveRequest).setup.window;
  const expectedMs = waitingJobs * CURVE_MS * (samples / 128) ** 2;
  return samples >= LONG_CURVE_SAMPLES || expectedMs > 2 * THREADS_PAY_AFTER_MS;
}

/** Runs `work` with up to `jobs` jobs at a time (default: one for each core). With 1, no thread is started. */
export async function withThreads<T>(
  jobs: number | undefined,
  work: (runJob: RunJob) => Promise<T>,
): Promise<T> {
  const mostThreads = (jobs ?? enginesThatFit()) - 1;
  const threads = new Set<WorkerThread>();
  let firstJobAt: number | undefined;
  let threadsPay = false;

  const here = new MainThread((order) => {
    firstJobAt ??= performance.now();
    const provedLong = performance.now() - firstJobAt > THREADS_PAY_AFTER_MS;
    if (!threadsPay && (provedLong || looksLong(order, pool.supervisor.waitingJobs))) {
      threadsPay = true;
      pool.supervisor.growTo(1 + JOBS_PER_THREAD * mostThreads);
    }
    for (const thread of threads) thread.poll();
    shareOut();
  });

  function startThread(): WorkerThread {
    const thread = new WorkerThread(shareOut, () => threads.delete(thread));
    threads.add(thread);
    return thread;
  }

  function give(ticket: Ticket): void {
    const [leastBusy] = [here, ...threads].sort((one, other) => one.load - other.load);
    if (leastBusy.load === 0) leastBusy.take(ticket);
    else if (threads.size < mostThreads) startThread().take(ticket);
    else [...threads].sort((one, other) => one.load - other.load)[0].take(ticket);
  }

  function shareOut(): void {
    for (const idle of [here, ...threads]) {
      for (const thread of threads) {
        // The main thread is known to be running, so it may take even the only job of a thread still starting.
        const spare = idle.load === 0 && thread.load > (idle === here ? 0 : 1) && thread.takeBack();
        if (spare) idle.take(spare);
      }
    }
  }

  // Jobs here are cancelled only all together, at the end, so there is nothing to kill one by one.
  const startEngine: StartEngine = (listener) => ({
    readyAtOnce: true,
    send: (order) => give({ order, listener }),
    kill: () => {},
  });

  const pool = new EnginePool(startEngine, 1);
  const end = new AbortController();
  try {
    return await work(pool.runner(end.signal));
  } finally {
    end.abort();
    pool.supervisor.close();
    for (const worker of [here, ...threads]) worker.stop();
  }
}
