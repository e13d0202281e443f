/** The figures of the Real echoes tab. */
import { quantile } from "d3-array";
import type { Figure, Panel, Point } from "../../../presentation/figure/types.ts";
import { formatCount } from "../../../text/format.ts";
import type { EchoColumns } from "../compute/columns.ts";
import { methodText } from "./describe.ts";
import type { EchoPicture } from "../compute/part.ts";
import type { RetrackSummary } from "../compute/summary.ts";

/** More points than this are a blot, so longer tracks are drawn in runs. */
const MOST_POINTS = 2000;
const RUNS = 100;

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

/** Each value; or, of each run, the median and the two levels that hold 68% of it, as ±σ does for normal errors. */
function alongTrack(values: Float64Array): Panel["series"] {
  if (values.length <= MOST_POINTS) {
    const points = Array.from(values, (y, i) => ({ x: i + 1, y })).filter(({ y }) => !isNaN(y));
    return [{ label: "Each echo", mark: "points", waveformIndex: 0, points }];
  }
  const run = Math.ceil(values.length / RUNS);
  const runs = Array.from({ length: Math.ceil(values.length / run) }, (_, i) => {
    const part = values.subarray(i * run, (i + 1) * run);
    return { x: i * run + Math.ceil(part.length / 2), part };
  });
  const line = (share: number): Point[] =>
    runs.map(({ x, part }) => ({ x, y: quantile(part, share) ?? null }));
  const look = { mark: "line", waveformIndex: 0 } as const;
  return [
    { ...look, label: `Median of ${formatCount(run)}`, points: line(0.5) },
    ...[0.16, 0.84].map((share) => ({ ...look, label: "Middle 68%", variant: 2, points: line(share) })),
  ];
}

export function trackFigure({ status, swhM, epochGate }: EchoColumns, summary: RetrackSummary): Figure {
  const panel = (quantity: string, values: Float64Array): Panel => ({
    x: { label: "Echo", min: 0, max: status.length + 1, whole: true },
    y: { label: quantity },
    series: alongTrack(values),
    emptyText: "No echo was fitted.",
  });
  return {
    id: "real-track",
    title: "Along the track",
    caption: `Fitted by ${methodText(summary)}`,
    panels: [panel("SWH (m)", swhM), panel("Epoch (gate)", epochGate)],
  };
}
