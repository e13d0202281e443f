/** The tables of numbers that `echobound run` prints. */
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { ascending } from "../../../numerics/lists.ts";
import type { OperatingResult, ResultRow, ScenarioResult } from "../compute/types.ts";
import {
  formatCount,
  formatFixed,
  formatShort,
  formatSigned,
  formatSignificant,
} from "../../../text/format.ts";
import { breakEvenSides } from "../compute/verdict/phrases.ts";
import { columns, paragraph } from "../../../presentation/terminal.ts";

const MAX_LEVELS = 9;
const MAX_SEAS = 8;

/** With many waveforms, fewer seas are shown. */
const MAX_GRID_LINES = 32;
const MAX_BREAK_EVENS = 16;

/** At most `most` items, evenly spread, with both ends. */
function thinned<Item>(items: Item[], most: number): Item[] {
  if (items.length <= most) return items;
  // Equal steps read best, so give up a few items for them.
  const fewest = Math.ceil(0.6 * most);
  let steps = most - 1;
  while (steps >= fewest && (items.length - 1) % steps !== 0) steps--;
  if (steps < fewest) steps = most - 1;
  return Array.from({ length: steps + 1 }, (_, i) => items[Math.round((i * (items.length - 1)) / steps)]);
}

const figure = (value: number | null | undefined): string =>
  value && (value >= 1e6 || value < 1e-3)
    ? value.toExponential(1).replace("+", "").replace("-", "−")
    : formatSignificant(value);

const seaCells = (sigmaZM: number): string[] => [
  formatShort(SWH_PER_SIGMA_Z * sigmaZM, 4),
  formatShort(sigmaZM, 4),
];

type Quantity = [name: string, unit: string, text: (row: OperatingResult["rows"][number]) => string];

function quantitiesOf({ waveforms, unknowns = [], retrackers = [] }: Scenario): Quantity[] {
  const all: (Quantity | false)[] = [
    ["range", "cm", (row) => figure(row.rangeStdCm)],
    ["delay", "ns", (row) => figure(row.delayStdNs)],
    waveforms.length > 1 && ["gain", "dB", (row) => formatSigned(row.gainDb, 2)],
    unknowns.includes("swh") && ["SWH", "cm", (row) => figure(row.swhStdCm)],
    unknowns.includes("sigma0") && ["σ0", "dB", (row) => figure(row.sigma0StdDb)],
    ...retrackers.map((name): Quantity => [name, "cm", (row) => figure(row.retrackerRangeStdCm?.[name])]),
  ];
  return all.filter((quantity) => quantity !== false);
}

const level = ({ q0Db, echoSnrDb }: Pick<ResultRow, "q0Db" | "echoSnrDb">): string =>
  `echo SNR ${formatFixed(echoSnrDb, 1)} dB (q0 = ${formatShort(q0Db, 4)} dB)`;

export function operatingTable(scenario: Scenario, { operatingPoint, waveforms }: ScenarioResult): string[] {
  const quantities = quantitiesOf(scenario);
  const [swh, sigmaZ] = seaCells(operatingPoint.sigmaZM);
  const sea = operatingPoint.sigmaZM === 0 ? "calm sea" : `wave height ${swh} m (σz = ${sigmaZ} m)`;
  return [
    ...paragraph(`Bounds at the operating point: ${level(operatingPoint)}, ${sea}`),
    ...columns(
      [
        ["waveform", ...quantities.map(([name]) => name)],
        ["", ...quantities.map(([, unit]) => unit)],
        ...operatingPoint.rows.map((row, i) => [
          waveforms[i].label,
          ...quantities.map(([, , text]) => text(row)),
        ]),
      ],
      [0],
    ),
  ];
}

/** The study's grid, thinned to a screenful. Each table is one block of lines. */
export function gridTables(
  scenario: Scenario,
  { rows, waveforms, operatingPoint }: ScenarioResult,
): string[][] {
  const [seaAxis, levelAxis] = [axisValues(scenario.sea.sigmaZM), axisValues(scenario.q0Db)];
  const [allSeas, allLevels] = [ascending(seaAxis), ascending(levelAxis)];
  const isOperatingPoint = ({ q0Db, sigmaZM }: ResultRow) =>
    q0Db === operatingPoint.q0Db && sigmaZM === operatingPoint.sigmaZM;
  if (rows.every(isOperatingPoint)) return [];
  const seas = thinned(
    allSeas,
    Math.max(2, Math.min(MAX_SEAS, Math.floor(MAX_GRID_LINES / waveforms.length))),
  );
  const rowAt = (waveform: number, sigmaZM: number, q0Db: number): ResultRow =>
    rows[(waveform * seaAxis.length + seaAxis.indexOf(sigmaZM)) * levelAxis.length + levelAxis.indexOf(q0Db)];
  const body = (firstWaveform: number, cells: (waveform: number, sigmaZM: number) => string[]): string[][] =>
    seas.flatMap((sigmaZM) =>
      waveforms
        .slice(firstWaveform)
        .map(({ label }, i) => [
          ...(i === 0 ? seaCells(sigmaZM) : ["", ""]),
          label,
          ...cells(firstWaveform + i, sigmaZM),
        ]),
    );

  const levels = thinned(allLevels, MAX_LEVELS);
  const shown = [
    ...(seas.length < allSeas.length ? [`${seas.length} of ${formatCount(allSeas.length)} seas`] : []),
    ...(levels.length < allLevels.length
      ? [`${levels.length} of ${formatCount(allLevels.length)} signal levels`]
      : []),
  ];
  const note = shown.length > 0 ? ` (${shown.join(" and ")}; --format csv gives all)` : "";

  if (levels.length === 1) {
    const quantities = quantitiesOf(scenario);
    const table = [
      ["waves", "σz", "waveform", ...quantities.map(([name]) => name)],
      ["m", "m", "", ...quantities.map(([, unit]) => unit)],
      ...body(0, (waveform, sigmaZM) =>
        quantities.map(([, , text]) => text(rowAt(waveform, sigmaZM, levels[0]))),
      ),
    ];
    return [[...paragraph(`Bounds at ${level(rows[0])}${note}`), ...columns(table, [2])]];
  }

  const offsetDb = echoSnrOverQ0Db(scenario);
  const grid = (title: string, firstWaveform: number, text: (row: ResultRow) => string): string[] => [
    ...paragraph(title),
    ...columns(
      [
        ["waves", "σz", "echo SNR, dB", ...levels.map((q0Db) => formatFixed(q0Db + offsetDb, 1))],
        ["m", "m", "q0, dB", ...levels.map((q0Db) => formatShort(q0Db, 4))],
        ...body(firstWaveform, (waveform, sigmaZM) =>
          levels.map((q0Db) => text(rowAt(waveform, sigmaZM, q0Db))),
        ),
      ],
      [2],
    ),
  ];
  const bounds = grid(`Range bound, cm${note}`, 0, (row) => figure(row.rangeStdCm));
  if (waveforms.length === 1) return [bounds];
  return [bounds, grid(`Gain over ${waveforms[0].label}, dB`, 1, (row) => formatSigned(row.gainDb, 2))];
}

export function breakEvenTable({ breakEvens, waveforms }: ScenarioResult): string[] {
  if (breakEvens.length === 0) return [];
  const allSeas = ascending(breakEvens.map(({ sigmaZM }) => sigmaZM));
  const seas = breakEvens.length > MAX_BREAK_EVENS ? thinned(allSeas, MAX_SEAS) : allSeas;
  const shown = seas.flatMap((sea) => breakEvens.filter(({ sigmaZM }) => sigmaZM === sea));
  const note =
    shown.length < breakEvens.length
      ? ` (${shown.length} of ${formatCount(breakEvens.length)}; --format json gives all)`
      : "";
  return [
    `Break-even points${note}`,
    ...columns(
      [
        ["waves, m", "σz, m", "echo SNR, dB", "q0, dB", "best below", "best above"],
        ...shown.map((point) => [
          ...seaCells(point.sigmaZM),
          formatFixed(point.echoSnrDb, 1),
          formatFixed(point.q0Db, 1),
          ...breakEvenSides(point, waveforms),
        ]),
      ],
      [4, 5],
    ),
  ];
}
