/** The figures of the Real echoes tab. */
import type { Figure, Panel, Point } from "../figures/types.ts";
import { quantile } from "../measured/quantile.ts";
import { formatCount } from "../text/format.ts";
import type { EchoColumns } from "./columns.ts";
import { methodText } from "./describe.ts";
import type { EchoPicture } from "./part.ts";
import type { RetrackSummary } from "./summary.ts";

/** About as many as a chart has pixels across. */
const MOST_POINTS = 1000;
/** A run of echoes is drawn with a bar, so fewer of those fit. */
const RUNS = 150;

export function echoFigure(
  { power, fit }: EchoPicture,
  echo: number,
  { firstGate, lastGate }: RetrackSummary,
): Figure {
  const points = power.flatMap((y, x) => (y === null ? [] : [{ x, y }]));
  const series: Panel["series"] = [
    { label: "Received", mark: "points", waveformIndex: null, points },
    {
      label: "Fit",
      mark: "line",
      waveformIndex: 0,
      points: fit.map(({ gate, power }) => ({ x: gate, y: power })),
    },
  ];
  const ends = [firstGate - 0.5, lastGate + 0.5].filter((gate) => gate > 0 && gate < power.length - 1);
  return {
    id: "real-echo",
    title: `Echo ${formatCount(echo)}`,
    caption: "The power in each gate, in the file's own unit, and the model fitted between the dashed lines.",
    panels: [
      {
        x: { label: "Gate", min: 0, max: power.length - 1, whole: true },
        y: { label: "Power" },
        series: series.filter(({ points }) => points.length > 0),
        guides: ends.map((value) => ({ axis: "x", value, label: "" })),
        emptyText: "This row holds no numbers.",
      },
    ],
  };
}

/** Each value, or the median of each run with a bar over 68% of it, which is ±σ for normal errors. */
function alongTrack(values: Float64Array, run: number): Point[] {
  const points: Point[] = [];
  for (let start = 0; start < values.length; start += run) {
    const part = values.subarray(start, start + run);
    const fitted = part.filter((value) => !isNaN(value)).sort();
    if (fitted.length === 0) continue;
    const bar = run === 1 ? {} : { low: quantile(fitted, 0.16), high: quantile(fitted, 0.84) };
    points.push({ x: start + Math.ceil(part.length / 2), y: quantile(fitted, 0.5), ...bar });
  }
  return points;
}

export function trackFigure({ status, swhM, epochGate }: EchoColumns, summary: RetrackSummary): Figure {
  const echoes = status.length;
  const run = echoes <= MOST_POINTS ? 1 : Math.ceil(echoes / RUNS);
  const label = run === 1 ? "Each echo" : `Median of ${formatCount(run)}, with 68% bar`;
  const panel = (quantity: string, values: Float64Array): Panel => ({
    x: { label: "Echo", min: 0, max: echoes + 1, whole: true },
    y: { label: quantity },
    series: [{ label, mark: "points", waveformIndex: 0, points: alongTrack(values, run) }],
    emptyText: "No echo was fitted.",
  });
  return {
    id: "real-track",
    title: "Along the track",
    caption: `Fitted by ${methodText(summary)}`,
    panels: [panel("SWH, m", swhM), panel("Epoch, gate", epochGate)],
  };
}
