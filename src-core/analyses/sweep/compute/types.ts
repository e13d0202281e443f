import type { Message, Warning } from "../../../presentation/message.ts";
import type { OperatingRow } from "../../compare/compute/types.ts";

/** The results at one point of a trade study. One that is not valid has no rows, and a warning that says why. */
export interface TradePoint<Text = Message> {
  /** Of the varied fields. */
  values: Record<string, number>;
  /** Of the other fields that moved with them. */
  follows: Record<string, number>;
  q0Db: number | null;
  echoSnrDb: number | null;
  /** Where it is known. */
  measurementRateHz?: number;
  /** The best waveform's id; null for a tie, or where there is nothing to compare. */
  winner: string | null;
  /** With a requirement: the best waveform's bound with wave height and backscatter unknown, by which it is judged. */
  inFlightRangeStdCm?: number | null;
  meetsRequirement?: boolean;
  warnings: Warning<Text>[];
  /** One a waveform, as at the operating point of `echobound run`. */
  rows: OperatingRow[];
}

export interface DrawnPoint extends TradePoint {
  /** Each waveform's lead over the best of the others, which tells a map where rivals tie. */
  marginDb?: (number | null)[];
}

/** What `echobound sweep --format json` gives for a scenario. */
export interface TradeStudyResult {
  id: string;
  /** What stays and what follows, in words. */
  held: string;
  /** The last field changes fastest. */
  points: TradePoint<string>[];
}

export const INVALID_POINT = "invalid-point";
