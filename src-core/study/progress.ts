import type { OnProgress, RunJob } from "../jobs.ts";

/** Smaller steps than this are not worth a message to the window. */
const SMALLEST_STEP = 0.002;

/**
 * Runs `work` and reports the progress of the jobs that it asks for, each counting the same. The share never
 * falls, and is 1 only at the end. `laterJobs` keeps room for jobs that wait on the first ones' answers.
 */
export async function withProgress<Result>(
  runJob: RunJob,
  onProgress: OnProgress | undefined,
  laterJobs: number,
  work: (runJob: RunJob) => Promise<Result>,
): Promise<Result> {
  if (!onProgress) return work(runJob);
  let asked = 0;
  let done = 0;
  let reported = 0;
  const result = await work(async (kind, input) => {
    asked++;
    let own = 0;
    const advance = (fraction: number): void => {
      if (!(fraction > own)) return;
      done += Math.min(fraction, 1) - own;
      own = Math.min(fraction, 1);
      const share = done / (asked + laterJobs + 1);
      if (share >= reported + SMALLEST_STEP) onProgress((reported = share));
    };
    // The other jobs of this batch must be counted before any of them reports.
    await Promise.resolve();
    const output = await runJob(kind, input, advance);
    advance(1);
    return output;
  });
  onProgress(1);
  return result;
}
