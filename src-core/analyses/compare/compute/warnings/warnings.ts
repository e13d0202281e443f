import { say, type Message, type Warning } from "../../../../presentation/message.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { requiredCmOf } from "../../../../scenario/timing.ts";
import type { FieldPath } from "../../../../scenario/types.ts";
import { requirementName } from "../../names.ts";
import { meets } from "../needs.ts";
import { FLIGHT_UNKNOWNS } from "../seas.ts";
import { hasFlightUnknowns } from "../variations.ts";
import { changesSinceFlight, measuredRatios } from "../verdict/measured.ts";
import { cm, names, OUT_OF_REACH } from "../verdict/phrases.ts";
import { accuraciesOn } from "../accuracy.ts";
import type { OperatingCurves, StudyCurves } from "../study-curves.ts";
import { rankingAt } from "../verdict/ranking.ts";
import type { Case, Check, SeaRows } from "./check.ts";
import * as instrument from "./instrument.ts";
import * as missing from "./missing.ts";
import * as numerical from "./numerical.ts";
import { optimumOutdated } from "./optimum.ts";
import * as sampling from "./sampling.ts";
import * as train from "./train.ts";

/** By code, gravest first. The codes are public: docs/results.md lists them, and none may change. */
const CHECKS: Record<string, Check> = {
  "not-identifiable": missing.notIdentifiable,
  "window-cuts-edge": sampling.windowCutsEdge,
  "window-cuts-pulse": sampling.windowCutsPulse,
  undersampled: sampling.undersampled,
  "low-accuracy": numerical.lowAccuracy,
  "duty-cycle": train.dutyCycleExceeded,
  "gain-against-beam": instrument.gainAgainstBeam,
  "pulses-correlated": train.pulsesCorrelated,
  "short-train": train.shortTrain,
  "sar-rough-sea": train.sarRoughSea,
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

function requiredOutOfReach(point: OperatingCurves): Message | null {
  const { scenario, operatingSea, inFlight } = point;
  const requiredCm = requiredCmOf(scenario);
  if (requiredCm === undefined) return null;
  // The watts are for the bound in flight, and this says why they are missing.
  const isFlown = !!scenario.linkBudget && !!inFlight;
  const failing = accuraciesOn(point, isFlown ? inFlight : operatingSea).filter(
    (own) => own.q0DbFor(requiredCm) === null,
  );
  if (failing.length === 0) return null;
  return say`${names(failing)} cannot reach the ${requirementName(scenario)} on the operating
    sea${isFlown && !hasFlightUnknowns(scenario) && " in flight"} ${OUT_OF_REACH}. Average more pulses, or widen the band.`;
}

function requiredNotMetInFlight(point: OperatingCurves): Message | null {
  const { scenario, operatingSea, inFlight } = point;
  const { q0Db } = operatingPointOf(scenario);
  const requiredCm = requiredCmOf(scenario);
  if (requiredCm === undefined || !inFlight) return null;
  const flown = accuraciesOn(point, inFlight);
  if (!meets(accuraciesOn(point, operatingSea), requiredCm, q0Db) || meets(flown, requiredCm, q0Db))
    return null;
  const best =
    flown.length > 0
      ? say`the best bound is ${cm(rankingAt(flown, q0Db).best.rangeCm(q0Db))}`
      : "there is no bound";
  return say`The ${requirementName(scenario)} is met only because this scenario takes wave height or backscatter as
    known. In flight both must be estimated, and ${best}. Count them among the unknowns.`;
}

function measuredBelowBound(study: StudyCurves): Message | null {
  const ratios = study.measured
    .filter(({ noise }) => changesSinceFlight(study.scenario, noise).length === 0)
    .flatMap((series) => measuredRatios(study, series));
  const below = ratios.filter(({ ratio }) => ratio < 1);
  if (below.length === 0) return null;
  return say`${below.length < ratios.length ? "Some of the" : "The"} measured noise lies below the
    bound, where no unbiased estimator can be. Check the table's unit, the signal level, and that one
    measured range averages the scenario's number of pulses (1 Hz against 20 Hz data, say).`;
}

const REQUIREMENT_CHECKS = {
  "required-not-met-in-flight": requiredNotMetInFlight,
  "required-out-of-reach": requiredOutOfReach,
};

const STUDY_CHECKS = { "optimum-outdated": optimumOutdated, "measured-below-bound": measuredBelowBound };

export const WARNING_CODES = Object.keys({ ...REQUIREMENT_CHECKS, ...CHECKS, ...STUDY_CHECKS });

/** The one edit that ends a warning, by its code. The window offers it as a button. */
export const REMEDIES: Partial<Record<string, { label: string; path: FieldPath; value: unknown }>> = {
  "pulses-correlated": {
    label: "Turn on correlated pulses",
    path: "instrument.correlatedPulses",
    value: true,
  },
  "gain-against-beam": {
    label: "Let it follow the beamwidth",
    path: "linkBudget.antennaGainDb",
    value: undefined,
  },
  "required-not-met-in-flight": { label: "Count them as unknown", path: "unknowns", value: FLIGHT_UNKNOWNS },
};

const raised = <Input>(checks: Record<string, (input: Input) => Message | null>, input: Input): Warning[] =>
  Object.entries(checks).flatMap(([code, check]) => {
    const message = check(input);
    return message === null ? [] : [{ code, message }];
  });

export const resultWarnings = (checked: Case): Warning[] => raised(CHECKS, checked);

/** Those that need no more than the operating point's curves. */
export const pointWarnings = (point: OperatingCurves, results: SeaRows[]): Warning[] => [
  ...resultWarnings({ ...point, results }),
  ...raised(REQUIREMENT_CHECKS, point),
];

/** Each code at most once. */
export const scenarioWarnings = (study: StudyCurves, results: SeaRows[]): Warning[] => [
  ...pointWarnings(study, results),
  ...raised(STUDY_CHECKS, study),
];
