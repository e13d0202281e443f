/** The file holds σz and q0; the user may see and type them as wave height and echo SNR. */
import { MAX_ECHO_SNR_DB, SWH_PER_SIGMA_Z } from "../../src-core/constants.ts";
import { q0RangeDb } from "../../src-core/scenario/axis-rules.ts";
import { SEA } from "../../src-core/scenario/fields/scenario.ts";
import { LEVEL_DB } from "../../src-core/scenario/limits.ts";
import type { Scenario } from "../../src-core/scenario/types.ts";
import { echoSnrOverQ0Db } from "../../src-core/scenario/units.ts";

const WORDS = {
  swh: {
    label: "Wave height",
    plural: "Wave heights",
    symbol: "SWH",
    hint: "Significant height, 4 times σz.",
  },
  sigmaZ: {
    label: "Rms elevation σz",
    plural: "Rms elevations",
    symbol: "σz",
    hint: "σz, a quarter of the wave height.",
  },
  echoSnr: {
    label: "Echo SNR",
    plural: "Echo SNRs",
    symbol: "echo SNR",
    hint: "The echo’s plateau over the noise. The file keeps q0, so these move with the instrument.",
  },
  q0: { label: "Signal level q0", plural: "Levels q0", symbol: "q0", hint: "2E/N₀ from a target of 1 m²." },
};

export interface Scale {
  label: string;
  plural: string;
  /** Stands before a value. */
  symbol: string;
  hint: string;
  unit: string;
  /** Of the one value that is given in this scale alone. */
  path: "operatingPoint.sigmaZM" | "operatingPoint.q0Db";
  /** What may be typed. */
  min: number;
  max: number;
  /** Of a slider or an arrow key. */
  step: number;
  /** A difference that is stored is this many times as large when it is shown. */
  stretch: number;
  show(stored: number): number;
  store(shown: number): number;
}

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

export function seaScale(as: "swh" | "sigmaZ"): Scale {
  const stretch = as === "swh" ? SWH_PER_SIGMA_Z : 1;
  return {
    ...WORDS[as],
    unit: "m",
    path: "operatingPoint.sigmaZM",
    min: 0,
    max: stretch * SEA.sigmaZM.max,
    step: 0.025 * stretch,
    stretch,
    show: (sigmaZM) => stretch * sigmaZM,
    store: (shown) => shown / stretch,
  };
}

export function levelScale(as: "echoSnr" | "q0", scenario: Scenario): Scale {
  const common = { ...WORDS[as], unit: "dB", path: "operatingPoint.q0Db", step: 0.5, stretch: 1 } as const;
  if (as === "q0") {
    const { min, max } = LEVEL_DB;
    return { ...common, min, max, show: (db) => rounded(db, 3), store: (db) => db };
  }
  // Four decimals keep the file readable; rounded up, the highest echo SNR stays within its limit.
  const offsetDb = Math.ceil(1e4 * echoSnrOverQ0Db(scenario)) / 1e4;
  return {
    ...common,
    min: Math.ceil(q0RangeDb(scenario).min + offsetDb),
    max: MAX_ECHO_SNR_DB,
    show: (q0Db) => rounded(q0Db + offsetDb, 2),
    store: (echoSnrDb) => rounded(echoSnrDb - offsetDb, 10),
  };
}
