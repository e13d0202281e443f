import { BOLTZMANN_J_PER_K, SPEED_OF_LIGHT_M_PER_S } from "../constants.ts";
import { toDb } from "../numerics/decibels.ts";
import type { Scenario } from "./types.ts";
import { formatShort } from "../text/format.ts";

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

/**
 * The radar equation for a target of 1 m² on the beam's axis, q0 = 2·Pt·Tp·G²·λ² / ((4π)³·h⁴·L·k·Tsys),
 * line by line. Null for a scenario without a link budget.
 */
export function linkBudgetOf({
  instrument,
  linkBudget,
}: Pick<Scenario, "instrument" | "linkBudget">): Budget | null {
  const { carrierGHz, altitudeKm } = instrument;
  if (!linkBudget || carrierGHz === undefined) return null;
  const { peakPowerW, pulseLengthUs, antennaGainDb, lossesDb, noiseTemperatureK } = linkBudget;
  const line = (label: string, term: string, input: string, db: number) => ({ label, term, input, db });
  const lines = [
    line("Peak power", "Pt", `${formatShort(peakPowerW)} W`, toDb(peakPowerW)),
    line("Pulse length", "Tp", `${formatShort(pulseLengthUs)} µs`, toDb(1e-6 * pulseLengthUs)),
    line("Antenna gain, both ways", "G²", `${formatShort(antennaGainDb)} dB`, 2 * antennaGainDb),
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
