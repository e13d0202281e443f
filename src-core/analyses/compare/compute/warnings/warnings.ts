import { quantity, say, type Message, type Warning } from "../../../../presentation/message.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { requiredCmOf } from "../../../../scenario/timing.ts";
import { formatShort } from "../../../../text/format.ts";
import { measuredRatios } from "../verdict/measured.ts";
import { names, OUT_OF_REACH } from "../verdict/phrases.ts";
import { accuraciesOn } from "../accuracy.ts";
import type { StudyCurves } from "../study-curves.ts";
import type { Case, Check, SeaRows } from "./check.ts";
import * as instrument from "./instrument.ts";
import * as missing from "./missing.ts";
import * as numerical from "./numerical.ts";
import * as sampling from "./sampling.ts";

/** By code, gravest first. The codes are public: docs/results.md lists them, and none may change. */
const CHECKS: Record<string, Check> = {
  "not-identifiable": missing.notIdentifiable,
  "window-cuts-edge": sampling.windowCutsEdge,
  "window-cuts-pulse": sampling.windowCutsPulse,
  undersampled: sampling.undersampled,
  "low-accuracy": numerical.lowAccuracy,
  "pulses-correlated": instrument.pulsesCorrelated,
  "outside-allocation": instrument.outsideAllocation,
  "wider-than-band": instrument.widerThanBand,
  "peak-power-exceeded": instrument.peakPowerExceeded,
  "wide-angle": instrument.wideAngle,
  "beam-limited": instrument.beamLimited,
  "nadir-outside-beam": instrument.nadirOutsideBeam,
  "bound-exceeds-window": sampling.boundExceedsWindow,
  "swh-bound-exceeds-swh": missing.swhBoundExceedsSwh,
  "calm-sea-swh": missing.calmSeaSwh,
  "retracker-not-identifiable": missing.retrackerNotIdentifiable,
  "gain-out-of-reach": missing.gainOutOfReach,
  "gain-uncertain": numerical.gainUncertain,
};

function requiredOutOfReach(study: StudyCurves): Message | null {
  const requiredCm = requiredCmOf(study.scenario);
  if (requiredCm === undefined) return null;
  const failing = accuraciesOn(study, study.operatingSea).filter((own) => own.q0DbFor(requiredCm) === null);
  if (failing.length === 0) return null;
  return say`${names(failing)} cannot reach the required ${quantity(formatShort(requiredCm, 4), "cm")} on
    the operating sea ${OUT_OF_REACH}. Average more pulses, or widen the band.`;
}

function measuredBelowBound(study: StudyCurves): Message | null {
  const { q0Db } = operatingPointOf(study.scenario);
  const below = measuredRatios(study, q0Db).filter(({ ratio }) => ratio < 1);
  if (below.length === 0) return null;
  return say`${below.length < study.measured.length ? "Some of the" : "The"} measured noise lies below the
    bound, where no unbiased estimator can be. Check the table's unit, the signal level, and that one
    measured range averages the scenario's number of pulses (1 Hz against 20 Hz data, say).`;
}

/** These need more than the results, so a what-if sweep goes without them. */
const STUDY_CHECKS: Record<string, (study: StudyCurves) => Message | null> = {
  "required-out-of-reach": requiredOutOfReach,
  "measured-below-bound": measuredBelowBound,
};

export const WARNING_CODES = [...Object.keys(CHECKS), ...Object.keys(STUDY_CHECKS)];

const raised = <Input>(checks: Record<string, (input: Input) => Message | null>, input: Input): Warning[] =>
  Object.entries(checks).flatMap(([code, check]) => {
    const message = check(input);
    return message === null ? [] : [{ code, message }];
  });

export const resultWarnings = (checked: Case): Warning[] => raised(CHECKS, checked);

/** Each code at most once. */
export const scenarioWarnings = (study: StudyCurves, results: SeaRows[]): Warning[] => [
  ...resultWarnings({ ...study, results }),
  ...raised(STUDY_CHECKS, study),
];
