import type { Message, Warning } from "../../../presentation/message.ts";
import type { Retracker } from "../../../scenario/types.ts";
import type { Comparison } from "./across/types.ts";

/** What `echobound run --format json` prints. A value that does not exist is null, and a warning says why. */
export interface StudyResult<Text = Message> {
  scenarios: ScenarioResult<Text>[];
  /** With two scenarios or more. */
  comparison?: Comparison<Text>;
}

/** Its sentences are messages inside the program, and strings in JSON and in the library. */
export interface ScenarioResult<Text = Message> {
  id: string;
  verdict: Verdict<Text>;
  warnings: Warning<Text>[];
  operatingPoint: OperatingResult;
  waveforms: WaveformFacts[];
  breakEvens: BreakEven[];
  /** By waveform, then sea, then q0, each in the scenario's order. */
  rows: ResultRow[];
}

export interface ResultRow {
  /** The waveform's id. */
  waveform: string;
  sigmaZM: number;
  q0Db: number;
  echoSnrDb: number;
  delayStdNs: number | null;
  rangeStdCm: number | null;
  /** The same for the mean of one second's measurements, where their rate is known. */
  rangeStd1HzCm?: number | null;
  /** How much more q0 the first waveform needs to reach the same bound. */
  gainDb: number | null;
  swhStdCm?: number | null;
  sigma0StdDb?: number | null;
  retrackerRangeStdCm?: Partial<Record<Retracker, number | null>>;
}

export interface OperatingResult {
  q0Db: number;
  echoSnrDb: number;
  sigmaZM: number;
  /** One a waveform. */
  rows: OperatingRow[];
}

/** With a required accuracy, what it takes on this sea. Null where no signal will do. */
export interface OperatingRow extends ResultRow {
  /** For the scenario's own bound. */
  requiredQ0Db?: number | null;
  /** With a link budget: for the bound in flight, with wave height and backscatter unknown. */
  requiredPeakPowerW?: number | null;
  retrackerRequiredPeakPowerW?: Partial<Record<Retracker, number | null>>;
}

/** The paper's two constraints, for the transmitted signal. */
export interface WaveformFacts {
  id: string;
  label: string;
  /** Holds 99% of the power. */
  occupiedBandwidthMHz: number;
  /** The share of the power outside ±W/2, from 0 to 1. */
  outOfBandShare: number;
  peakFactorDb: number;
  /** Null where the waveform is not made of chips. */
  chipLengthNs: number | null;
}

/** A signal level at which the lowest bound on one sea passes to another waveform. */
export interface BreakEven {
  sigmaZM: number;
  q0Db: number;
  echoSnrDb: number;
  winnerBelow: string;
  winnerAbove: string;
  /** Whether that waveform only ties for best, all the way to the next break-even point or the end of the axis. */
  tiedBelow: boolean;
  tiedAbove: boolean;
}

export interface Verdict<Text = Message> {
  /** The answer at the operating point with its numbers, led by the requirement where there is one. */
  headline: Text;
  /** The best waveform's id; null for a tie, or where there is nothing to compare. */
  winner: string | null;
  findings: Finding<Text>[];
}

/** A sentence or two on one further question. */
export interface Finding<Text = Message> {
  topic:
    | "snr"
    | "sea"
    | "allSeas"
    | "receiver"
    | "sampling"
    | "unknowns"
    | "peakPower"
    | "stretch"
    | "required"
    | "retrackers"
    | "measured";
  text: Text;
  /** True where this question has a case in which another waveform wins, and left out otherwise. */
  changesWinner?: boolean;
}
