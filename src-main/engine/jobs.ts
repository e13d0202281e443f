/** A function cannot be sent to an engine, so a job goes by its place in this list, which both ends have. */
import type { Analysis } from "../../src-core/analyses/analysis.ts";
import { ANALYSES } from "../../src-core/analyses/index.ts";
import type { Job } from "../../src-core/analyses/job.ts";

const analyses = Object.values<Analysis>(ANALYSES);

export const CACHED_JOBS = analyses.flatMap(({ cachedJobs = [] }) => cachedJobs);
export const JOBS = [...CACHED_JOBS, ...analyses.flatMap(({ jobs }) => jobs)];

export function kindOf(job: Job): number {
  const kind = JOBS.indexOf(job);
  if (kind < 0) throw new Error(`The job ${job.name} is in no analysis's index.`);
  return kind;
}
