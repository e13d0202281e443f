import { requiredCmOf } from "../../../scenario/timing.ts";
import { InputError } from "../../../text/input-error.ts";
import { seaSource, type SeaSource } from "../../compare/compute/seas.ts";
import { operatingCurves } from "../../compare/compute/study-curves.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import { withProgress } from "../../progress.ts";
import { pointValues, type Plan } from "./plan.ts";
import { scenarioAt } from "./point-scenario.ts";
import { tradePoint } from "./point.ts";
import { INVALID_POINT, type DrawnPoint } from "./types.ts";

/** Enough to keep every engine busy, and few enough that asking for them holds nothing up. */
const POINTS_AT_ONCE = 64;

async function pointAt(
  plan: Plan,
  values: DrawnPoint["values"],
  runJob: RunJob,
  source: SeaSource,
): Promise<DrawnPoint> {
  try {
    const { scenario, follows } = scenarioAt(plan, values);
    const curves = await operatingCurves(scenario, runJob, source, requiredCmOf(scenario) !== undefined);
    return { values, follows, ...(await runJob(tradePoint, curves)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const warnings = [{ code: INVALID_POINT, message: error.message }];
    return { values, follows: {}, q0Db: null, echoSnrDb: null, winner: null, warnings, rows: [] };
  }
}

export async function runTradeStudy(
  plan: Plan,
  runJob: RunJob,
  onProgress: OnProgress = () => {},
): Promise<DrawnPoint[]> {
  const all = pointValues(plan);
  const points: DrawnPoint[] = [];
  while (points.length < all.length) {
    const batch = all.slice(points.length, points.length + POINTS_AT_ONCE);
    const onBatch: OnProgress = (fraction) =>
      onProgress((points.length + fraction * batch.length) / all.length);
    const done = await withProgress(runJob, onBatch, 0, (tracked) => {
      const source = seaSource(tracked);
      return Promise.all(batch.map((values) => pointAt(plan, values, tracked, source)));
    });
    points.push(...done);
  }
  return points;
}
