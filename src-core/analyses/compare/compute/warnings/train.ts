/** Warnings about the timing of the pulses, and about where the model of their correlation stops holding. */
import { SWH_PER_SIGMA_Z } from "../../../../constants.ts";
import { joined, quantity, say } from "../../../../presentation/message.ts";
import { independentPulseRateHz } from "../../../../scenario/footprint.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { formatCount, formatPercent, formatShort } from "../../../../text/format.ts";
import { onSea } from "../verdict/phrases.ts";
import type { Check } from "./check.ts";
import { rowsWhere, seasOf } from "./affected.ts";

/** Whittle's approximation is 4 to 11% off the exact bound for a burst of 64, and worse for a shorter one. */
const FEWEST_PULSES = 32;

/** Above this wave height Sentinel-3 measures more noise than `sar3` predicts: see docs/validation.md. */
const SAR_ROUGHEST_SWH_M = 3;

/** Published rates are rounded: 100 pulses at 1795 Hz make Envisat's "18 Hz". */
const RATE_SLACK = 1.01;

export const pulsesCorrelated: Check = ({ scenario }) => {
  const { correlatedPulses, pulseRateHz, pulses, pulsesPerBurst = pulses } = scenario.instrument;
  const { sigmaZM } = operatingPointOf(scenario);
  const limitHz = independentPulseRateHz(scenario.instrument, sigmaZM);
  if (correlatedPulses || pulsesPerBurst === 1 || !pulseRateHz || !limitHz || pulseRateHz <= limitHz)
    return null;
  return say`At ${quantity(formatCount(pulseRateHz), "Hz")} the pulses are not independent:
    ${onSea(sigmaZM)} that holds only up to ${quantity(formatCount(Math.floor(limitHz)), "Hz")}. The results
    take all ${formatCount(pulses)} as independent, so they do not hold, and a conventional retracker is noisier
    than they say. Turn on correlated pulses (correlatedPulses).`;
};

export const shortTrain: Check = ({ scenario }) => {
  const { correlatedPulses, pulses, pulsesPerBurst = pulses } = scenario.instrument;
  if (!correlatedPulses || pulsesPerBurst >= FEWEST_PULSES) return null;
  return say`The bound is that of a long, unbroken train, but ${pulsesPerBurst < pulses ? "a burst" : "the train"}
    has only ${pulsesPerBurst === 1 ? "one pulse" : `${pulsesPerBurst} pulses`}. Under ${FEWEST_PULSES} it may be off by
    more than 10%. The retrackers’ predictions allow for the length.`;
};

export const sarRoughSea: Check = (checked) => {
  const rows = rowsWhere(
    checked,
    (row) => !!row.retrackerRangeStdCm?.sar3 && SWH_PER_SIGMA_Z * row.sigmaZM > SAR_ROUGHEST_SWH_M,
  );
  if (rows.length === 0) return null;
  return say`The prediction for sar3 is too hopeful ${seasOf(rows)}. Above ${quantity(SAR_ROUGHEST_SWH_M, "m")} it falls
    under the noise that Sentinel-3 measures, by 31% at ${quantity(6, "m")}, probably because the model has no swell.
    Leave a margin there.`;
};

export const dutyCycleExceeded: Check = ({ scenario }) => {
  const { pulses, pulseRateHz, measurementRateHz } = scenario.instrument;
  const pulseS = 1e-6 * (scenario.linkBudget?.pulseLengthUs ?? 0);
  const duty = pulseS * (pulseRateHz ?? 0);
  const trainS = pulses * (pulseRateHz ? 1 / pulseRateHz : pulseS);
  const time = (seconds: number) => quantity(formatShort(1e3 * seconds, 3), "ms");
  const faults = [
    duty > 1 + 1e-9 &&
      say`Pulses of ${quantity(formatShort(1e6 * pulseS, 4), "µs")} overlap at ${quantity(formatCount(pulseRateHz ?? 0), "Hz")}:
        the duty cycle is ${formatPercent(duty, 0)}. Shorten them or lower the pulse rate.`,
    !!measurementRateHz &&
      trainS * measurementRateHz > RATE_SLACK &&
      say`The ${formatCount(pulses)} pulses take ${time(trainS)}, but a measurement lasts only ${time(1 / measurementRateHz)}.
        Send fewer or lower the measurement rate.`,
  ];
  return faults.some(Boolean) ? say`This instrument cannot be built. ${joined(faults)}` : null;
};
