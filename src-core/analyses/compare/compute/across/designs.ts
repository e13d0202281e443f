/** Scenarios as rivals, in the form that the one rule for winners and ties takes. */
import { min } from "d3-array";
import { scenarioName } from "../../../../scenario/name.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { secondFactor } from "../../../../scenario/timing.ts";
import { accuraciesOn, type Accuracy } from "../accuracy.ts";
import type { OperatingCurves } from "../study-curves.ts";
import { rankingAt } from "../verdict/ranking.ts";

/**
 * A scenario with whichever of its waveforms is best at each level, so that ten times the power is worth just 10 dB.
 * The level counts from the scenario's own operating point, so all meet at 0.
 */
export interface Design extends Accuracy {
  point: OperatingCurves;
  /** The best at the operating point. */
  own: Accuracy;
}

export const boundsOf = (point: OperatingCurves): Accuracy[] => accuraciesOn(point, point.operatingSea);

export const retrackersOf = (point: OperatingCurves): Accuracy[] =>
  (point.scenario.retrackers ?? []).flatMap((retracker) =>
    accuraciesOn(point, point.operatingSea, retracker),
  );

/** A scenario for which `candidates` gives nothing is left out. */
export function designsOf(points: OperatingCurves[], perSecond: boolean, candidates = boundsOf): Design[] {
  return points.flatMap((point, index) => {
    const { scenario } = point;
    const accuracies = candidates(point);
    if (accuracies.length === 0) return [];
    const { q0Db } = operatingPointOf(scenario);
    const own = rankingAt(accuracies, q0Db).best;
    const factor = perSecond ? (secondFactor(scenario.instrument) ?? NaN) : 1;
    return {
      ...{ point, own, index, id: scenario.id, label: scenarioName(scenario) },
      relativeError: own.relativeError,
      highestQ0Db: own.highestQ0Db - q0Db,
      rangeCm: (extraDb) => Math.min(...accuracies.map((each) => each.rangeCm(q0Db + extraDb))) / factor,
      q0DbFor(rangeCm) {
        const neededDb = min(accuracies, (each) => each.q0DbFor(rangeCm * factor));
        return neededDb === undefined ? null : neededDb - q0Db;
      },
    };
  });
}
