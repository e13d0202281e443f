import { say, type Message } from "../../../../presentation/message.ts";
import { db, elevation, swhText } from "../../names.ts";
import { names, onSea, waveHeight } from "../verdict/phrases.ts";
import { formatFixed } from "../../../../text/format.ts";
import { extent } from "../../../../numerics/lists.ts";
import type { Sea } from "../seas.ts";
import type { ResultRow } from "../types.ts";
import type { Case } from "./check.ts";

/** The rows that pass a test. `index` is the waveform's place in the scenario. */
export const rowsWhere = (
  { results }: Case,
  test: (row: ResultRow, index: number, sea: Sea) => boolean,
): ResultRow[] =>
  results.flatMap(({ sea, rows }) =>
    rows.flatMap((own, index) => own.filter((row) => test(row, index, sea))),
  );

export function waveformsOf({ facts }: Case, rows: ResultRow[]): Message {
  const ids = new Set(rows.map(({ waveform }) => waveform));
  return names(facts.filter(({ id }) => ids.has(id)));
}

/** "at a wave height of 16 m (σz = 4 m)", or "at wave heights between 8 and 16 m". */
export function seasOf(seas: { sigmaZM: number }[]): Message {
  const [calmest, roughest] = extent(seas.map(({ sigmaZM }) => sigmaZM));
  if (calmest < roughest) {
    return say`at wave heights between ${swhText(calmest, 3)} and ${waveHeight(roughest)}`;
  }
  return calmest === 0 ? onSea(0) : say`${onSea(calmest)} (${elevation(calmest)})`;
}

/** "for MSK on a calm sea, at echo SNRs between 40.0 and 45.0 dB": the box that holds the rows. */
export function placesOf(checked: Case, rows: ResultRow[]): Message {
  const [lowest, highest] = extent(rows.map(({ echoSnrDb }) => echoSnrDb));
  const levels =
    lowest < highest
      ? say`echo SNRs between ${formatFixed(lowest, 1)} and ${db(highest)}`
      : say`an echo SNR of ${db(lowest)}`;
  return say`for ${waveformsOf(checked, rows)} ${seasOf(rows)}, at ${levels}`;
}
