import { min } from "d3-array";
import { measurementRateHz, requiredCmOf } from "../../../scenario/timing.ts";
import { accuraciesOn } from "../../compare/compute/accuracy.ts";
import { operatingResult } from "../../compare/compute/conclude.ts";
import { meets } from "../../compare/compute/needs.ts";
import { marginsOn } from "../../compare/compute/sea-sweep.ts";
import type { OperatingCurves } from "../../compare/compute/study-curves.ts";
import { answerOf } from "../../compare/compute/verdict/verdict.ts";
import { pointWarnings } from "../../compare/compute/warnings/warnings.ts";
import type { DrawnPoint } from "./types.ts";

/** What `run` says of a scenario's operating point, from its curves there. */
export function tradePoint(curves: OperatingCurves): Omit<DrawnPoint, "values" | "follows"> {
  const { scenario, operatingSea, inFlight } = curves;
  const { q0Db, echoSnrDb, rows } = operatingResult(curves);
  const [rateHz, requiredCm] = [measurementRateHz(scenario.instrument), requiredCmOf(scenario)];
  const flown = inFlight ? accuraciesOn(curves, inFlight) : [];
  return {
    q0Db,
    echoSnrDb,
    ...(rateHz !== undefined && { measurementRateHz: rateHz }),
    winner: answerOf(curves).winner,
    ...(requiredCm !== undefined && {
      inFlightRangeStdCm: min(flown, (bound) => bound.rangeCm(q0Db)) ?? null,
      meetsRequirement: meets(flown, requiredCm, q0Db),
    }),
    warnings: pointWarnings(curves, [{ sea: operatingSea, rows: rows.map((row) => [row]) }]),
    rows,
    marginDb: rows.map((_, index) => marginsOn(curves, operatingSea, index, [q0Db])[0]),
  };
}
