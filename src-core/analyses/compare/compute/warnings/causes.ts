/** What the window needs to lead from a warning to its cause. No part of the JSON. */
import { extent } from "../../../../numerics/lists.ts";
import { axisValues } from "../../../../scenario/axis.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import type { FieldPath, Scenario } from "../../../../scenario/types.ts";
import type { WaveformFacts } from "../types.ts";
import { isWiderThanBand } from "./instrument.ts";

export type CausePath = FieldPath | `waveforms.${number}`;

type Finder = (scenario: Scenario, facts: WaveformFacts[]) => CausePath | CausePath[];

/** The axis, unless the operating point lies beyond that end of it. */
const furthest =
  (end: "lowest" | "highest", of: "sigmaZM" | "q0Db"): Finder =>
  (scenario) => {
    const [lowest, highest] = extent(axisValues(of === "q0Db" ? scenario.q0Db : scenario.sea.sigmaZM));
    const point = operatingPointOf(scenario)[of];
    const isBeyond = end === "lowest" ? point < lowest : point > highest;
    if (of === "sigmaZM") return isBeyond ? "operatingPoint.sigmaZM" : "sea.sigmaZM";
    if (!isBeyond) return "q0Db";
    return scenario.linkBudget ? "linkBudget.peakPowerW" : "operatingPoint.q0Db";
  };

const ifGiven =
  (path: CausePath, given: (scenario: Scenario) => unknown): Finder =>
  (scenario) =>
    given(scenario) === undefined ? [] : path;

const requirement: Finder = ({ requiredRangeStd1HzCm }) =>
  requiredRangeStd1HzCm === undefined ? "requiredRangeStdCm" : "requiredRangeStd1HzCm";

const burst: Finder = ({ instrument: { pulses, pulsesPerBurst = pulses } }) =>
  pulsesPerBurst < pulses ? "instrument.pulsesPerBurst" : "instrument.pulses";

const wideWaveforms: Finder = ({ instrument }, facts) =>
  facts.flatMap((own, index) => (isWiderThanBand(own, instrument) ? (`waveforms.${index}` as const) : []));

const edge = ifGiven("sampling.leadingEdgeSample", ({ sampling }) => sampling.leadingEdgeSample);
const timing = [
  ifGiven("linkBudget.pulseLengthUs", ({ linkBudget }) => linkBudget),
  ifGiven("instrument.pulseRateHz", ({ instrument }) => instrument.pulseRateHz),
  ifGiven("instrument.measurementRateHz", ({ instrument }) => instrument.measurementRateHz),
];

/** By code: the warning in a few words, and the fields to look at, likeliest first. */
const CAUSES: Partial<Record<string, [gist: string, ...fields: (CausePath | Finder)[]]>> = {
  "required-not-met-in-flight": ["the requirement is not met in flight", "unknowns", requirement],
  "required-out-of-reach": [
    "the requirement is out of reach",
    requirement,
    "instrument.pulses",
    "instrument.bandwidthMHz",
  ],
  "not-identifiable": ["some bounds are missing", "sampling.samples", edge, "unknowns"],
  "window-cuts-edge": [
    "the window cuts the leading edge",
    "sampling.samples",
    edge,
    furthest("highest", "sigmaZM"),
  ],
  "window-cuts-pulse": ["the window cuts the pulse", "sampling.samples", edge],
  undersampled: ["the echo is undersampled", "sampling.oversampling"],
  "low-accuracy": ["some bounds are less exact", "sea.sigmaZM", "sampling.samples"],
  "duty-cycle": ["the pulses do not fit in time", ...timing, "instrument.pulses"],
  "gain-against-beam": [
    "the antenna gain does not fit the beam",
    "linkBudget.antennaGainDb",
    "instrument.beamwidthDeg",
  ],
  "pulses-correlated": [
    "the pulses are not independent",
    "instrument.pulseRateHz",
    "instrument.correlatedPulses",
  ],
  "short-train": ["the train is short", burst],
  "sar-rough-sea": ["sar3 is too hopeful on rough seas", furthest("highest", "sigmaZM"), "retrackers"],
  "outside-allocation": [
    "the signal leaves the allocated bands",
    "instrument.carrierGHz",
    "instrument.bandwidthMHz",
  ],
  "wider-than-band": ["a waveform is wider than the band", wideWaveforms],
  "peak-power-exceeded": ["the peak power is exceeded", "heldEqual"],
  "wide-angle": ["the angles are too wide for the model", "instrument.beamwidthDeg", "sampling.samples"],
  "beam-limited": ["the altimeter is beam-limited", "instrument.beamwidthDeg"],
  "nadir-outside-beam": ["nadir is outside the beam", "instrument.mispointingDeg", "instrument.beamwidthDeg"],
  "bound-exceeds-window": ["some echoes cannot be tracked", furthest("lowest", "q0Db"), "instrument.pulses"],
  "swh-bound-exceeds-swh": [
    "some seas cannot be told from calm",
    furthest("lowest", "q0Db"),
    "instrument.pulses",
  ],
  "calm-sea-swh": ["a calm sea has no wave-height bound", furthest("lowest", "sigmaZM")],
  "retracker-not-identifiable": ["a retracker has no prediction", "sampling.samples", edge, "retrackers"],
  "gain-out-of-reach": ["some gains are missing", furthest("highest", "q0Db")],
  "gain-uncertain": ["some gains are uncertain", furthest("highest", "q0Db")],
  "optimum-outdated": ["the best waveform is out of date", "optimise"],
  "measured-below-bound": ["measured noise is below the bound", "measuredNoise", "instrument.pulses"],
};

export const gistOf = (code: string): string | undefined => CAUSES[code]?.[0];

export function causesOf(code: string, scenario: Scenario, facts: WaveformFacts[]): CausePath[] {
  const [, ...fields] = CAUSES[code] ?? [];
  return fields.flatMap((field) => (typeof field === "string" ? field : field(scenario, facts)));
}
