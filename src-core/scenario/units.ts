/**
 * Between the user's units and the model's. The model counts time in cells of 1/W, frequency in W,
 * and signal level as the linear echo SNR.
 */
import { EARTH_RADIUS_KM, SPEED_OF_LIGHT_M_PER_S } from "../constants.ts";
import { toDb } from "../numerics/decibels.ts";
import type { Instrument, Scenario } from "./types.ts";

export const cellNs = (instrument: Pick<Instrument, "bandwidthMHz">): number => 1e3 / instrument.bandwidthMHz;

/** The range that one cell of delay spans: c/2W. */
export const cellM = (instrument: Instrument): number =>
  SPEED_OF_LIGHT_M_PER_S / (2e6 * instrument.bandwidthMHz);

/** The rms spread of delay that the waves cause, s = 2σz/c, in cells. */
export const spreadCells = (instrument: Instrument, sigmaZM: number): number => sigmaZM / cellM(instrument);

/** η: a curved sea leaves the pulse's ring sooner than a flat one. */
export const curvatureFactor = (instrument: Instrument): number =>
  instrument.earthCurvature ? 1 + instrument.altitudeKm / EARTH_RADIUS_KM : 1;

/** Echo SNR less q0: (σ0/2)·π·h·c/(W·η), the plateau of an ideal LFM echo by (4) and (5). */
export function echoSnrOverQ0Db({ instrument, sea }: Pick<Scenario, "instrument" | "sea">): number {
  const ringAreaM2 =
    (2e3 * Math.PI * instrument.altitudeKm * cellM(instrument)) / curvatureFactor(instrument);
  return toDb(ringAreaM2 / 2) + (sea.sigma0Db ?? 0);
}
