import { JOBS } from "./jobs.ts";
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
    report({ type: "done", output: JOBS[kind](input as never, onProgress) });
  } catch (error) {
    report({ type: "failed", failure: failureOf(error) });
  }
}
