import { toDb } from "../../../../numerics/decibels.ts";
import { thinned } from "../../../../numerics/lists.ts";
import type { Figure, Point } from "../../../../presentation/figure/types.ts";
import type { Sample } from "../../../../scenario/imports/samples.ts";
import type { TakenFloor } from "../../../../scenario/imports/spectrum.ts";

const MOST_POINTS = 1000;
const BELOW_FLOOR_DB = 25;

/** An import's preview, led by the trace as it was measured and what is left of it. */
export function withFloorPanel(preview: Figure, { level, before, after }: TakenFloor): Figure {
  const min = 10 * Math.floor((toDb(level) - BELOW_FLOOR_DB) / 10);
  const pointsOf = (samples: Sample[]): Point[] =>
    thinned(samples, MOST_POINTS).map(({ x, y }) => ({ x, y: Math.max(min, toDb(y)) }));
  const panel = {
    title: "Noise floor taken off",
    x: { label: "As tabulated (MHz)" },
    y: { label: "Over the peak (dB)", min },
    series: [
      { label: "As measured", mark: "line" as const, waveformIndex: null, points: pointsOf(before) },
      { label: "Imported", mark: "line" as const, waveformIndex: 0, points: pointsOf(after) },
    ],
    guides: [{ axis: "y" as const, value: toDb(level), label: "Floor" }],
  };
  return { ...preview, panels: [panel, ...preview.panels] };
}
