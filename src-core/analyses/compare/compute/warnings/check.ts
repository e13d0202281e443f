import type { Message } from "../../../../presentation/message.ts";
import type { Subject } from "../accuracy.ts";
import type { Sea } from "../seas.ts";
import type { ResultRow } from "../types.ts";

/** The results on one sea, by waveform and then by signal level. */
export interface SeaRows {
  sea: Sea;
  rows: ResultRow[][];
}

/** What a check looks at. The operating point is among the results. */
export interface Case extends Subject {
  results: SeaRows[];
}

/** Gives the warning's message, or null where all is well. */
export type Check = (checked: Case) => Message | null;
