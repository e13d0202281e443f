import { MAX_ECHO_SNR_DB, TIE_DB } from "../../../../constants.ts";
import { say } from "../../../../presentation/message.ts";
import { requiredCmOf } from "../../../../scenario/timing.ts";
import type { SeaSweep } from "../../compute/detail-types.ts";
import type { ResultRow } from "../../compute/types.ts";
import { formatShort } from "../../../../text/format.ts";
import { type Computed, type FigureOptions, levelAxis, seaAxis } from "./options.ts";
import type {
  Figure,
  GainMap,
  LegendEntry,
  MapGrid,
  MapValues,
  MapWaveform,
  ValueMap,
} from "../../../../presentation/figure/types.ts";

type Description = Pick<Figure, "title" | "caption" | "legend"> & { map: GainMap | ValueMap };
const boldLine = (label: string): LegendEntry[] => [{ label, mark: "line", waveformIndex: null }];

const shadeKey = ({ label, waveformIndex }: MapWaveform): LegendEntry => ({
  label,
  mark: "bars",
  waveformIndex,
});

type Grid = Pick<MapGrid, "x" | "y">;

const valuesOf = (rows: ResultRow[][], field: "gainDb" | "rangeStdCm"): MapValues =>
  rows.map((onSea) => onSea.map((row) => row[field]));

/** With nothing to win against, the map shows the one waveform's bound. */
function boundMap({ scenario, result }: Computed, sweep: SeaSweep, grid: Grid): Description {
  const limit = requiredCmOf(scenario);
  const values = valuesOf(sweep.rows[0], "rangeStdCm");
  const label = "Range error, rms (cm)";
  return {
    title: `Where ${result.waveforms[0].label} is accurate`,
    caption:
      "The bound on the range error at each signal level and sea; the stronger the colour, the larger the error.",
    legend: limit === undefined ? [] : boldLine(`Required: ${formatShort(limit, 3)} cm`),
    map: {
      ...grid,
      kind: "value",
      label,
      unit: "cm",
      waveformIndex: 0,
      values,
      limit,
      blankLabel: "No bound",
    },
  };
}

function gainMap({ result }: Computed, sweep: SeaSweep, grid: Grid, rival?: number): Description {
  const [reference, ...others] = result.waveforms.map(({ label }, waveformIndex) => ({
    label,
    waveformIndex,
  }));
  const rivals = others
    .filter(({ waveformIndex }) => rival === undefined || rival === waveformIndex)
    .map((other) => ({
      ...other,
      gainDb: valuesOf(sweep.rows[other.waveformIndex], "gainDb"),
      marginDb: sweep.marginDb[other.waveformIndex],
    }));
  const best = rivals.length === 1 ? rivals[0].label : "the best other waveform";
  const unmatched = `${reference.label} cannot match ${rivals.length === 1 ? best : "the best"}`;
  const bounded = sweep.rows.every((rows) => rows.flat().every(({ rangeStdCm }) => rangeStdCm !== null));
  return {
    title: rivals.length === 1 ? `Where ${best} wins over ${reference.label}` : "Where each waveform wins",
    caption:
      `The winner at each signal level and sea, shaded by the gain of ${best} over ${reference.label}.` +
      ` On the bold line they break even; within ±${TIE_DB} dB it is a tie.` +
      (bounded && rivals.some(({ gainDb }) => gainDb.flat().includes(null))
        ? ` In the grey part ${unmatched} at any echo SNR up to ${MAX_ECHO_SNR_DB} dB.`
        : ""),
    legend: [...(rivals.length > 1 ? [reference, ...rivals].map(shadeKey) : []), ...boldLine("Break-even")],
    map: {
      ...grid,
      kind: "gain",
      label: `Gain over ${reference.label} (dB)`,
      reference,
      rivals,
      blankLabel: bounded ? unmatched : "No bound to compare",
    },
  };
}

/** The winner over signal level and wave height. `rival` is the index of the one waveform to set against the first. */
export function winnerMap(
  current: Computed,
  sweep: SeaSweep,
  options: FigureOptions = {},
  rival?: number,
): Figure {
  const { label, offsetDb } = levelAxis(current.scenario, options);
  const sea = seaAxis(options);
  const grid = {
    x: sweep.q0Db.map((q0Db) => q0Db + offsetDb),
    y: sweep.sigmaZM.map((sigmaZM) => sigmaZM * sea.perSigmaZ),
  };
  const alone = current.result.waveforms.length === 1;
  const { title, caption, legend, map } = alone
    ? boundMap(current, sweep, grid)
    : gainMap(current, sweep, grid, rival);
  const { q0Db, sigmaZM } = current.result.operatingPoint;
  const stretched = grid.y[0] === 0;
  return {
    id: "winner-map",
    title,
    caption: say`${caption}${stretched && " The wave-height axis is stretched near calm, where most happens."}`,
    legend,
    panels: [
      {
        x: { label },
        y: { label: sea.label, scale: stretched ? "sqrt" : "linear" },
        series: [],
        map,
        spots: [
          { x: q0Db + offsetDb, y: sigmaZM * sea.perSigmaZ, waveformIndex: null, label: "Operating point" },
        ],
      },
    ],
  };
}
