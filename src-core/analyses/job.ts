/** The work that engine processes and threads do. A job is a pure function from plain data to plain data. */
import { boundJobs } from "../model/bounds/jobs.ts";
import { retrackingJobs } from "./retrack/compute/jobs.ts";
import { simulationJobs } from "./simulate/compute/jobs.ts";
import { studyJobs } from "./compare/compute/jobs.ts";

const jobs = { ...boundJobs, ...studyJobs, ...simulationJobs, ...retrackingJobs };

export type JobKind = keyof typeof jobs;
export type JobInput<Kind extends JobKind> = Parameters<(typeof jobs)[Kind]>[0];
export type JobOutput<Kind extends JobKind> = ReturnType<(typeof jobs)[Kind]>;

/** Takes the share of the work that is done, from 0 to 1. */
export type OnProgress = (fraction: number) => void;

/** Runs a job somewhere. Many may be asked for at once; once the work is cancelled, all of them reject. */
export type RunJob = <Kind extends JobKind>(
  kind: Kind,
  input: JobInput<Kind>,
  onProgress?: OnProgress,
) => Promise<JobOutput<Kind>>;

/** Jobs that are costly, small in their result and often asked for again. */
export const CACHED_JOBS: readonly JobKind[] = ["curves", "waveformFacts"];

export function doJob<Kind extends JobKind>(
  kind: Kind,
  input: JobInput<Kind>,
  onProgress: OnProgress = () => {},
): JobOutput<Kind> {
  const table: { [K in JobKind]: (input: JobInput<K>, onProgress: OnProgress) => unknown } = jobs;
  return table[kind](input, onProgress) as JobOutput<Kind>;
}

/** Runs each job on the caller's own thread. */
export const runJobHere: RunJob = (kind, input, onProgress) =>
  Promise.resolve().then(() => doJob(kind, input, onProgress));
