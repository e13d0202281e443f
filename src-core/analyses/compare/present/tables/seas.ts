import { aside, say } from "../../../../presentation/message.ts";
import { bothLevels, swhText } from "../../names.ts";
import { tabulate, type ColumnOf, type Table } from "../../../../presentation/table.ts";
import { formatShort, formatSigned, formatSignificant } from "../../../../text/format.ts";
import type { ResultRow, ScenarioResult } from "../../compute/types.ts";

export const SEA_COLUMNS: ColumnOf<{ sigmaZM: number }>[] = [
  { heading: "SWH", unit: "m", cell: ({ sigmaZM }) => swhText(sigmaZM) },
  { heading: say`σz`, unit: "m", cell: ({ sigmaZM }) => formatShort(sigmaZM, 4) },
];

/** `bySea[sea][waveform]` is at the operating level. */
export function seasTable({ waveforms, operatingPoint }: ScenarioResult, bySea: ResultRow[][]): Table {
  const seas = bySea.map((rows): ColumnOf<unknown> => ({
    heading: rows[0].sigmaZM === 0 ? "Calm" : `${swhText(rows[0].sigmaZM)} m`,
    cell: (_, i) =>
      say`${formatSignificant(rows[i].rangeStdCm)}${i > 0 && say` ${aside(formatSigned(rows[i].gainDb, 2))}`}`,
  }));
  return {
    title: "Range bound on each sea",
    caption: say`The bound in cm${waveforms.length > 1 && ", and under it the gain in dB"}, by wave height, at an
      echo SNR of ${bothLevels(operatingPoint)}.`,
    ...tabulate(
      waveforms,
      [{ heading: "Waveform", words: true, cell: ({ label }) => label }, ...seas],
      (_, waveformIndex) => ({ waveformIndex }),
    ),
  };
}
