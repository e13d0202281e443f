/** What the figures of a study are drawn from, and the units that they are drawn in. */
import type { Scales } from "../../names.ts";
import { SWH_PER_SIGMA_Z } from "../../../../constants.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import { cellM, cellNs, echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import type { ScenarioResult } from "../../compute/types.ts";

/** A scenario with the result that was computed from exactly it. Plain data, never a Svelte proxy. */
export interface Computed {
  scenario: Scenario;
  result: ScenarioResult;
}

export interface FigureOptions extends Scales {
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
