import { computeCurves } from "../model/bounds/curves.ts";
import type { Job, OnProgress, RunJob } from "./job.ts";

/** Smaller steps than this are not worth a message to the window. */
const SMALLEST_STEP = 0.002;

/** What any other job counts for, beside a curve. */
const LIGHT_JOB = 0.05;

/**
 * Runs `work` and reports the progress of the jobs that it asks for. The share never falls, and is 1 only at
 * the end. `laterCurves` keeps room for curves that wait on the first ones' answers.
 */
export async function withProgress<Result>(
  runJob: RunJob,
  onProgress: OnProgress | undefined,
  laterCurves: number,
  work: (runJob: RunJob) => Promise<Result>,
): Promise<Result> {
  if (!onProgress) return work(runJob);
  let total = laterCurves + LIGHT_JOB;
  let done = 0;
  let reported = 0;
  const result = await work(async (job, input) => {
    const weight = (job as Job) === computeCurves ? 1 : LIGHT_JOB;
    total += weight;
    let own = 0;
    const advance = (fraction: number): void => {
      if (!(fraction > own && fraction <= 1)) return;
      done += weight * (fraction - own);
      own = fraction;
      if (done / total >= reported + SMALLEST_STEP) onProgress((reported = done / total));
    };
    // The other jobs of this batch must be counted before any of them reports.
    await Promise.resolve();
    const output = await runJob(job, input, advance);
    advance(1);
    return output;
  });
  onProgress(1);
  return result;
}
