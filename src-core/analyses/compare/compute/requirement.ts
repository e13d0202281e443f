/** How each waveform and each processing stand to the required accuracy on the operating sea. */
import { MAX_ECHO_SNR_DB } from "../../../constants.ts";
import { evenlySpaced, extent } from "../../../numerics/lists.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { requiredCmOf } from "../../../scenario/timing.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { accuraciesOn } from "./accuracy.ts";
import type { RequirementCurves } from "./detail-types.ts";
import { meets } from "./needs.ts";
import type { OperatingCurves } from "./study-curves.ts";

/** The curves reach this far beyond the operating level and every need. */
const BEYOND_DB = 8;
const LEVEL_STEPS = 80;

export function requirementCurves(point: OperatingCurves): RequirementCurves {
  const { scenario, operatingSea, inFlight } = point;
  const requiredCm = requiredCmOf(scenario);
  const operatingDb = operatingPointOf(scenario).q0Db;
  const ways = [null, ...new Set(scenario.retrackers)].flatMap((retracker) => {
    const sea = retracker ? operatingSea : inFlight;
    return (sea ? accuraciesOn(point, sea, retracker ?? undefined) : []).map((accuracy) => ({
      accuracy,
      retracker,
      neededQ0Db: requiredCm === undefined ? null : accuracy.q0DbFor(requiredCm),
    }));
  });
  const [lowest, highest] = extent([operatingDb, ...ways.flatMap(({ neededQ0Db }) => neededQ0Db ?? [])]);
  const limitDb = MAX_ECHO_SNR_DB - echoSnrOverQ0Db(scenario);
  // Where no signal will do, the curve has to show its floor.
  const reachDb = ways.some(({ neededQ0Db }) => neededQ0Db === null) ? 2 * BEYOND_DB : BEYOND_DB;
  const endDb = Math.max(highest, Math.min(highest + reachDb, limitDb));
  const q0Db = evenlySpaced(lowest - BEYOND_DB, endDb, LEVEL_STEPS);
  return {
    q0Db,
    ways: ways.map(({ accuracy, ...way }) => ({
      ...way,
      waveformIndex: accuracy.index,
      rangeCm: q0Db.map(accuracy.rangeCm),
      operatingCm: accuracy.rangeCm(operatingDb),
      isMet: requiredCm !== undefined && meets([accuracy], requiredCm, operatingDb),
    })),
  };
}
