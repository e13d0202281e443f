import { BOLTZMANN_J_PER_K, SPEED_OF_LIGHT_M_PER_S } from "../constants.ts";
import { toDb } from "../numerics/decibels.ts";
import type { Scenario } from "./types.ts";
import { formatFixed, formatShort } from "../text/format.ts";

export interface BudgetLine {
  label: string;
  /** The factor in the radar equation, such as "G²". */
  term: string;
  /** What it was computed from, with its unit. */
  input: string;
  db: number;
}

export interface Budget {
  lines: BudgetLine[];
  /** The sum of the lines. */
  q0Db: number;
}

export const wavelengthM = (carrierGHz: number): number => SPEED_OF_LIGHT_M_PER_S / (1e9 * carrierGHz);

/** G = 28,000/θ², with θ in degrees, gives the published gains of CryoSat-2, Sentinel-3 and Sentinel-6 within 0.8 dB. */
export const usualGainDb = (beamwidthDeg: number): number => toDb(28_000 / beamwidthDeg ** 2);

/** The directivity of the model's Gaussian beam, 16·ln 2/θ² in radians: no antenna with that beam has more. */
export const highestGainDb = (beamwidthDeg: number): number =>
  toDb((16 * Math.LN2) / ((beamwidthDeg * Math.PI) / 180) ** 2);

/**
 * The radar equation for a target of 1 m² on the beam's axis, q0 = 2·Pt·Tp·G²·λ² / ((4π)³·h⁴·L·k·Tsys),
 * line by line. Null for a scenario without a link budget.
 */
export function linkBudgetOf({
  instrument,
  linkBudget,
}: Pick<Scenario, "instrument" | "linkBudget">): Budget | null {
  const { carrierGHz, altitudeKm, beamwidthDeg } = instrument;
  if (!linkBudget || carrierGHz === undefined) return null;
  const { peakPowerW, pulseLengthUs, antennaGainDb, lossesDb, noiseTemperatureK } = linkBudget;
  const gainDb = antennaGainDb ?? usualGainDb(beamwidthDeg);
  const gainText =
    antennaGainDb === undefined
      ? `${formatFixed(gainDb, 1)} dB, from the beamwidth`
      : `${formatShort(gainDb)} dB`;
  const line = (label: string, term: string, input: string, db: number) => ({ label, term, input, db });
  const lines = [
    line("Peak power", "Pt", `${formatShort(peakPowerW)} W`, toDb(peakPowerW)),
    line("Pulse length", "Tp", `${formatShort(pulseLengthUs)} µs`, toDb(1e-6 * pulseLengthUs)),
    line("Antenna gain, both ways", "G²", gainText, 2 * gainDb),
    line("Wavelength", "λ²", `${formatShort(carrierGHz)} GHz`, 2 * toDb(wavelengthM(carrierGHz))),
    line(
      "Spreading, both ways",
      "1/((4π)³h⁴)",
      `${formatShort(altitudeKm)} km`,
      -3 * toDb(4 * Math.PI) - 4 * toDb(1e3 * altitudeKm),
    ),
    line("Losses", "1/L", `${formatShort(lossesDb)} dB`, -lossesDb),
    line(
      "Noise density",
      "1/(k·Tsys)",
      `${formatShort(noiseTemperatureK)} K`,
      -toDb(BOLTZMANN_J_PER_K * noiseTemperatureK),
    ),
    line("Matched filter", "2", "2E/N₀", toDb(2)),
  ];
  return { lines, q0Db: lines.reduce((sum, { db }) => sum + db, 0) };
}
