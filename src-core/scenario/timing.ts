/** How the pulses and the measurements fill a second. */
import type { Instrument, Scenario } from "./types.ts";

/** The user's, or that of an unbroken train. Between bursts the pauses are not known, and then neither is this. */
export const measurementRateHz = ({
  measurementRateHz,
  pulseRateHz,
  pulses,
  pulsesPerBurst,
}: Instrument): number | undefined =>
  measurementRateHz ?? (pulseRateHz && pulsesPerBurst === undefined ? pulseRateHz / pulses : undefined);

/** What averaging over one second divides the noise by, as measurements are independent. */
export function secondFactor(instrument: Instrument): number | undefined {
  const rateHz = measurementRateHz(instrument);
  return rateHz && Math.sqrt(rateHz);
}

/** The share of the time that the transmitter is on, pauses included. */
export function dutyCycle({
  instrument,
  linkBudget,
}: Pick<Scenario, "instrument" | "linkBudget">): number | undefined {
  const rateHz = measurementRateHz(instrument);
  return linkBudget && rateHz && 1e-6 * linkBudget.pulseLengthUs * instrument.pulses * rateHz;
}

/** The requirement on one measurement, however it was given. */
export function requiredCmOf({
  instrument,
  requiredRangeStdCm,
  requiredRangeStd1HzCm,
}: Scenario): number | undefined {
  const factor = secondFactor(instrument);
  return requiredRangeStdCm ?? (requiredRangeStd1HzCm && factor && requiredRangeStd1HzCm * factor);
}
