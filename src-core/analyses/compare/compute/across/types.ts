import type { Message, Warning } from "../../../../presentation/message.ts";

/** The verdict across scenarios: each one's best waveform, at its own operating point. */
export interface Comparison<Text = Message> {
  /** Which is best, and by how much. */
  headline: Text;
  /** The best scenario's id; null for a tie, or where fewer than two have a bound. */
  winner: string | null;
  /** "second" where every scenario's measurement rate is known. */
  averaging: "second" | "measurement";
  /** Best first. A scenario without a bound is left out. */
  ranking: RankedScenario[];
  /** The inputs that are not the same in all, as text by the scenario's id; null where it has no such input. */
  differences: { input: string; values: Record<string, string | null> }[];
  /** Why the comparison may mislead. */
  warnings: Warning<Text>[];
}

export interface RankedScenario {
  id: string;
  /** The id of the waveform with the lowest bound. */
  waveform: string;
  rangeStdCm: number;
  rangeStd1HzCm?: number;
  /** What the best one's lead over it is worth in signal; null where no signal makes it up. */
  behindDb: number | null;
}
