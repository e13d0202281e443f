import { joined, say } from "../../../../presentation/message.ts";
import { ascending, thinned } from "../../../../numerics/lists.ts";
import { tabulate, type Table } from "../../../../presentation/table.ts";
import { formatCount, formatFixed } from "../../../../text/format.ts";
import type { BreakEven, ScenarioResult } from "../../compute/types.ts";
import { SEA_COLUMNS } from "./seas.ts";

/** All of them, or else those of fewer seas, spread evenly. */
function atMost(most: number, breakEvens: BreakEven[]): BreakEven[] {
  const seas = ascending(breakEvens.map(({ sigmaZM }) => sigmaZM));
  for (let count = most; ; count--) {
    const shown = thinned(seas, count).flatMap((sea) => breakEvens.filter(({ sigmaZM }) => sigmaZM === sea));
    if (shown.length <= most || count === 2) return shown;
  }
}

export function breakEvenTable({ breakEvens, waveforms }: ScenarioResult, mostRows: number): Table {
  const shown = atMost(mostRows, breakEvens);
  const side = (winner: string, tied: boolean): string =>
    `${waveforms.find(({ id }) => id === winner)?.label}${tied ? " (tied)" : ""}`;
  return {
    title: "Break-even points",
    caption: joined([
      "The signal levels at which the lowest bound passes to another waveform.",
      shown.some((point) => point.tiedBelow || point.tiedAbove) &&
        "One marked “tied” never leads by more than a tie.",
      shown.length < breakEvens.length &&
        `These are ${shown.length} of ${formatCount(breakEvens.length)}; the results as JSON have all.`,
    ]),
    ...tabulate<BreakEven>(shown, [
      ...SEA_COLUMNS,
      { heading: "Echo SNR", unit: "dB", cell: ({ echoSnrDb }) => formatFixed(echoSnrDb, 1) },
      { heading: say`q0`, unit: "dB", cell: ({ q0Db }) => formatFixed(q0Db, 1) },
      { heading: "Best below", words: true, cell: (point) => side(point.winnerBelow, point.tiedBelow) },
      { heading: "Best above", words: true, cell: (point) => side(point.winnerAbove, point.tiedAbove) },
    ]),
  };
}
