/** The study's grid of seas and signal levels, thinned to a terminal's screenful. */
import { name, say, type Message } from "../../../../presentation/message.ts";
import { bothLevels } from "../../names.ts";
import { ascending, thinned } from "../../../../numerics/lists.ts";
import { tabulate, type ColumnOf, type Table } from "../../../../presentation/table.ts";
import { axisValues } from "../../../../scenario/axis.ts";
import { echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import {
  formatCount,
  formatFixed,
  formatShort,
  formatSigned,
  formatSignificant,
} from "../../../../text/format.ts";
import type { ResultRow } from "../../compute/types.ts";
import type { Computed } from "../figures/options.ts";
import { resultColumns } from "./operating-point.ts";
import { SEA_COLUMNS } from "./seas.ts";

const MOST_LEVELS = 9;
const MOST_SEAS = 8;

/** With many waveforms, fewer seas are shown. */
const MOST_LINES = 32;

/** One waveform on one sea. */
interface Line {
  sigmaZM: number;
  waveform: number;
}

/** So many columns have no room for a long number. */
const narrow = (value: number | null): string =>
  value && (value >= 1e6 || value < 1e-3)
    ? value.toExponential(1).replace("+", "").replace("-", "−")
    : formatSignificant(value);

export function gridTables({ scenario, result: { rows, waveforms, operatingPoint } }: Computed): Table[] {
  if (rows.every(({ q0Db, sigmaZM }) => q0Db === operatingPoint.q0Db && sigmaZM === operatingPoint.sigmaZM))
    return [];
  const [seaAxis, levelAxis] = [axisValues(scenario.sea.sigmaZM), axisValues(scenario.q0Db)];
  const [allSeas, allLevels] = [ascending(seaAxis), ascending(levelAxis)];
  const seas = thinned(allSeas, Math.max(2, Math.min(MOST_SEAS, Math.floor(MOST_LINES / waveforms.length))));
  const levels = thinned(allLevels, MOST_LEVELS);
  const share = (shown: number[], all: number[], what: string): string[] =>
    shown.length < all.length ? [`${shown.length} of ${formatCount(all.length)} ${what}`] : [];
  const shares = [...share(seas, allSeas, "seas"), ...share(levels, allLevels, "signal levels")];
  const note = shares.length > 0 && ` (${shares.join(" and ")}; --format csv gives all)`;

  const rowAt = ({ waveform, sigmaZM }: Line, q0Db: number): ResultRow =>
    rows[(waveform * seaAxis.length + seaAxis.indexOf(sigmaZM)) * levelAxis.length + levelAxis.indexOf(q0Db)];

  /** From the `first` waveform on. Each sea is named once. */
  const grid = (
    title: Message,
    first: number,
    names: Omit<ColumnOf<Line>, "cell">,
    columns: ColumnOf<Line>[],
  ) => ({
    title,
    ...tabulate<Line>(
      seas.flatMap((sigmaZM) => waveforms.map((_, waveform) => ({ sigmaZM, waveform })).slice(first)),
      [
        ...SEA_COLUMNS.map((column) => ({
          ...column,
          cell: (line: Line, i: number) => (line.waveform === first ? column.cell(line, i) : ""),
        })),
        { ...names, words: true, cell: ({ waveform }) => waveforms[waveform].label },
        ...columns,
      ],
    ),
  });

  if (levels.length === 1) {
    const columns = resultColumns(scenario).map((column) => ({
      ...column,
      cell: (line: Line, i: number) => column.cell(rowAt(line, levels[0]), i),
    }));
    return [grid(say`Bounds at echo SNR ${bothLevels(rows[0])}${note}`, 0, { heading: "Waveform" }, columns)];
  }

  const byLevel = (title: Message, first: number, text: (row: ResultRow) => string): Table =>
    grid(
      title,
      first,
      { heading: "Echo SNR, dB", unit: "q0, dB" },
      levels.map((q0Db) => ({
        heading: formatFixed(q0Db + echoSnrOverQ0Db(scenario), 1),
        unit: formatShort(q0Db, 4),
        cell: (line) => text(rowAt(line, q0Db)),
      })),
    );
  return [
    byLevel(say`Range bound, cm${note}`, 0, (row) => narrow(row.rangeStdCm)),
    byLevel(say`Gain over ${name(waveforms[0].label)}, dB`, 1, (row) => formatSigned(row.gainDb, 2)),
  ];
}
