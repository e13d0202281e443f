import { doJob, type JobInput, type JobKind } from "../../src-core/analyses/job.ts";
import { failureOf, type EngineReport, type JobOrder } from "./protocol.ts";

const PROGRESS_INTERVAL_MS = 15;

/** An engine's whole work: does one job and reports how it went. */
export function serve({ kind, input }: JobOrder, report: (report: EngineReport) => void): void {
  let reportedAt = performance.now();
  const onProgress = (fraction: number) => {
    const now = performance.now();
    if (now - reportedAt < PROGRESS_INTERVAL_MS) return;
    reportedAt = now;
    report({ type: "progress", fraction });
  };
  try {
    report({ type: "done", output: doJob(kind, input as JobInput<JobKind>, onProgress) });
  } catch (error) {
    report({ type: "failed", failure: failureOf(error) });
  }
}
