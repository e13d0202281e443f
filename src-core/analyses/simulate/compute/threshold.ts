/** Finds the level below which an estimator leaves its prediction, as it starts to take noise for the echo's edge. */
import type { Scenario } from "../../../scenario/types.ts";
import { windowCm } from "../../../scenario/window-reach.ts";
import type { SimulationRow } from "./types.ts";

/** An rms error this many times the prediction, about 2 dB, has left it. */
const LEAVING_RATIO = 1.25;
export const MOST_FAILED_SHARE = 0.01;

/** The window caps every error, so errors that meet a prediction above this share of it do so by chance. */
const WIDEST_PREDICTION = 1 / 8;

export const ratioOf = ({ rangeRmseCm, predictedCm }: SimulationRow): number | null =>
  rangeRmseCm === null || predictedCm === null ? null : rangeRmseCm / predictedCm;

export const isCappedByWindow = (scenario: Scenario, { predictedCm }: SimulationRow): boolean =>
  (predictedCm ?? 0) > WIDEST_PREDICTION * windowCm(scenario);

export function followsPrediction(scenario: Scenario, row: SimulationRow): boolean {
  // A short run is given three standard errors of an rms, so that chance is not taken for a threshold.
  const highestRatio = Math.max(LEAVING_RATIO, 1 + 3 / Math.sqrt(2 * row.trials));
  return (
    (ratioOf(row) ?? Infinity) <= highestRatio &&
    row.failed <= MOST_FAILED_SHARE * row.trials &&
    !isCappedByWindow(scenario, row)
  );
}

export interface Bracket {
  /** The lowest of the highest run of levels that follow the prediction. */
  holds?: SimulationRow;
  /** The level below it, and the threshold between the two. */
  leaves?: { row: SimulationRow; q0Db: number; echoSnrDb: number };
}

/** How far from `holds` to `leaves` the ratio passes its limit; halfway where it was failed fits that ended the run. */
function shareOfGap(holds: SimulationRow, leaves: SimulationRow): number {
  const [above, below] = [holds, leaves].map((row) => Math.log((ratioOf(row) ?? 1) / LEAVING_RATIO));
  return below > Math.max(above, 0) ? Math.max(0, above / (above - below)) : 0.5;
}

/** `rows` are those of one waveform and estimator. */
export function bracketOf(scenario: Scenario, rows: SimulationRow[]): Bracket {
  let holds: SimulationRow | undefined;
  for (const row of rows.toSorted((a, b) => b.q0Db - a.q0Db)) {
    if (followsPrediction(scenario, row)) holds = row;
    else if (holds) {
      const dropDb = shareOfGap(holds, row) * (holds.q0Db - row.q0Db);
      return { holds, leaves: { row, q0Db: holds.q0Db - dropDb, echoSnrDb: holds.echoSnrDb - dropDb } };
    }
  }
  return { holds };
}
