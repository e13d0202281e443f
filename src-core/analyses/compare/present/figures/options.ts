/** What the figures of a study are drawn from, and the units that they are drawn in. */
import { SWH_PER_SIGMA_Z } from "../../../../constants.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import { cellM, cellNs, echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import type { ScenarioResult } from "../../compute/types.ts";
import { formatShort } from "../../../../text/format.ts";

/** A scenario with the result that was computed from exactly it. Plain data, never a Svelte proxy. */
export interface Computed {
  scenario: Scenario;
  result: ScenarioResult;
}

export interface FigureOptions {
  /** Default: echo SNR. */
  level?: "echoSnr" | "q0";
  /** Default: significant wave height. */
  sea?: "swh" | "sigmaZ";
  /** Which bound an accuracy figure shows. Default: range. */
  quantity?: Quantity;
  /** One panel for each of these σz. Default: `typicalSeas`. */
  seasM?: number[];
  /** Gives each panel a y axis of its own. */
  ownScales?: boolean;
  hideRetrackers?: boolean;
}

export type Quantity = "range" | "delay" | "swh" | "sigma0";

interface QuantityFacts {
  name: string;
  unit: string;
  field: "rangeStdCm" | "delayStdNs" | "swhStdCm" | "sigma0StdDb";
}

export const QUANTITIES: Record<Quantity, QuantityFacts> = {
  range: { name: "Range", unit: "cm", field: "rangeStdCm" },
  delay: { name: "Delay", unit: "ns", field: "delayStdNs" },
  swh: { name: "Wave height", unit: "cm", field: "swhStdCm" },
  sigma0: { name: "Backscatter", unit: "dB", field: "sigma0StdDb" },
};

/** The bounds that a scenario has: those on its unknowns. */
export const quantitiesOf = ({ unknowns = [] }: Scenario): Quantity[] => [
  "range",
  "delay",
  ...(["swh", "sigma0"] as const).filter((unknown) => unknowns.includes(unknown)),
];

/** Turns centimetres of range into the figure's unit. Null where the figure is not about range or delay. */
export function perRangeCm({ instrument }: Scenario, { quantity = "range" }: FigureOptions): number | null {
  if (quantity === "delay") return cellNs(instrument) / (100 * cellM(instrument));
  return quantity === "range" ? 1 : null;
}

/** The axis of signal level: its label, and what to add to q0 to get a place on it. */
export function levelAxis(
  scenario: Scenario,
  { level }: FigureOptions,
): { label: string; name: string; offsetDb: number } {
  if (level === "q0") return { label: "Signal level q0 (dB)", name: "q0", offsetDb: 0 };
  return { label: "Echo SNR (dB)", name: "echo SNR", offsetDb: echoSnrOverQ0Db(scenario) };
}

/** The axis of sea state: its label, and what to multiply σz by to get a place on it. */
export function seaAxis({ sea }: FigureOptions): { label: string; perSigmaZ: number } {
  if (sea === "sigmaZ") return { label: "Rms wave elevation σz (m)", perSigmaZ: 1 };
  return { label: "Significant wave height (m)", perSigmaZ: SWH_PER_SIGMA_Z };
}

export function seaName(sigmaZM: number, options: FigureOptions): string {
  if (sigmaZM === 0) return "Calm sea";
  const height = formatShort(sigmaZM * seaAxis(options).perSigmaZ, 4);
  return options.sea === "sigmaZ" ? `σz ${height} m` : `Wave height ${height} m`;
}

export function levelName(scenario: Scenario, q0Db: number, options: FigureOptions): string {
  const { name, offsetDb } = levelAxis(scenario, options);
  return `${name} ${formatShort(Number((q0Db + offsetDb).toFixed(1)))} dB`;
}

/** "echo SNR 26.7 dB, wave height 1 m". */
export function operatingPointName({ scenario, result }: Computed, options: FigureOptions): string {
  const { q0Db, sigmaZM } = result.operatingPoint;
  const sea = seaName(sigmaZM, options).replace(/^[A-Z]/, (initial) => initial.toLowerCase());
  return `${levelName(scenario, q0Db, options)}, ${sea}`;
}
