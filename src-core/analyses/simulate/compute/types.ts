import type { Message, Warning } from "../../../presentation/message.ts";
import type { FitFailure } from "../../../model/retrackers/retracker.ts";
import type { Retracker, SimulationSettings } from "../../../scenario/types.ts";
import type { OperatingPoint } from "../../../scenario/operating-point.ts";
import type { ResultRow } from "../../compare/compute/types.ts";

export type Estimator = "ml" | Retracker;

/**
 * One estimator on one waveform at one signal level. Errors are those of the fits that did not fail, and `Low`
 * to `High` is a 95% confidence interval. A value is null where too few fits are left, or no prediction exists.
 */
export interface SimulationRow {
  /** The waveform's id. */
  waveform: string;
  estimator: Estimator;
  q0Db: number;
  echoSnrDb: number;
  trials: number;
  failed: number;
  /** The failed fits by cause. */
  failures: Partial<Record<FitFailure, number>>;
  rangeBiasCm: number | null;
  rangeBiasLowCm: number | null;
  rangeBiasHighCm: number | null;
  rangeRmseCm: number | null;
  rangeRmseLowCm: number | null;
  rangeRmseHighCm: number | null;
  /** The estimator's own prediction, which for `ml` on independent pulses is the bound. */
  predictedCm: number | null;
  /** For `ml` on correlated pulses, which it takes one by one: the train's bound, which it does not reach. */
  boundCm?: number | null;
  /** For `ml`, where the scenario has these unknowns. */
  swhRmseCm?: number | null;
  swhPredictedCm?: number | null;
  sigma0RmseDb?: number | null;
  sigma0PredictedDb?: number | null;
}

/** Counts of range errors in equal bins, the middle one centred on zero. */
export interface Histogram {
  binWidthCm: number;
  counts: number[];
  /** Errors beyond either end. */
  outside: number;
}

/** The first trial's mean power at each sample, over the thermal noise, and what each estimator made of it. */
export interface ExampleEcho {
  power: number[];
  /** What `sar3` fits instead, where it is asked for: the aligned beams' mean power, a dropped beam counting as none. */
  multilook?: number[];
  /** In the order of the rows; null for a failed fit. */
  fits: (number[] | null)[];
}

/** All the trials of one waveform at one level. Every estimator saw the same echoes. */
export interface SimulatedPoint {
  /** The waveform's place in the scenario. */
  waveformIndex: number;
  q0Db: number;
  /** `ml` first, then the scenario's retrackers. */
  rows: SimulationRow[];
  /** Only at the operating point. */
  detail?: {
    histograms: Histogram[];
    example: ExampleEcho;
    /** The study's results across all the simulated levels, ascending and close enough to draw. */
    curve: ResultRow[];
  };
}

/** What has been simulated of one scenario so far. */
export interface Simulation {
  settings: SimulationSettings;
  points: SimulatedPoint[];
}

/** Where an estimator stops following its prediction as the signal falls. */
export interface Threshold {
  waveform: string;
  estimator: Estimator;
  /** The lowest simulated level down to which it follows; null where it does at none. */
  holdsToQ0Db: number | null;
  /** The threshold, between that level and the next; null where it follows down to the lowest, or at none. */
  q0Db: number | null;
  echoSnrDb: number | null;
}

/** One scenario of what `echobound simulate --format json` prints. */
export interface SimulationResult<Text = Message> {
  id: string;
  seed: number;
  operatingPoint: OperatingPoint;
  /** What the numbers say, in sentences. */
  findings: Text[];
  warnings: Warning<Text>[];
  /** At the operating point. */
  rows: SimulationRow[];
  /** At the further levels, on the same sea. */
  sweep: SimulationRow[];
  /** Empty without further levels. */
  thresholds: Threshold[];
}
