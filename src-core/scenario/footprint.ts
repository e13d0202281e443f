import { SWH_PER_SIGMA_Z } from "../constants.ts";
import { orbitalSpeedMps } from "./train.ts";
import type { Instrument } from "./types.ts";
import { wavelengthM } from "./link-budget.ts";
import { cellM, curvatureFactor } from "./units.ts";

/** The first zero of the correlation of the field from an evenly lit disc, in h·λ/r (van Cittert–Zernike). */
const DECORRELATION_DISTANCE = 0.305;

/** The radius of the pulse-limited footprint: r = √(h·(c/W + 2·SWH)/η). */
export function footprintRadiusM(instrument: Instrument, sigmaZM: number): number {
  const depthM = 2 * cellM(instrument) + 2 * SWH_PER_SIGMA_Z * sigmaZM;
  return Math.sqrt((1e3 * instrument.altitudeKm * depthM) / curvatureFactor(instrument));
}

/**
 * The highest pulse rate at which echoes are still independent, for a circular orbit. Above it, `pulses`
 * overstates the number of independent ones. Null where the carrier is not given.
 */
export function independentPulseRateHz(instrument: Instrument, sigmaZM: number): number | null {
  const { altitudeKm, carrierGHz } = instrument;
  if (carrierGHz === undefined) return null;

  const distanceM =
    (DECORRELATION_DISTANCE * 1e3 * altitudeKm * wavelengthM(carrierGHz)) /
    footprintRadiusM(instrument, sigmaZM);
  return orbitalSpeedMps(instrument) / distanceM;
}
