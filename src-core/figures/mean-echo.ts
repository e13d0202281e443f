import type { EchoShapes } from "../study/detail-types.ts";
import { plainLooks, pointsOf } from "./layers.ts";
import { type Computed, type FigureOptions, operatingPointName } from "./options.ts";
import type { Figure, Series } from "./types.ts";

export function meanEcho(current: Computed, shapes: EchoShapes, options: FigureOptions = {}): Figure {
  const looks = plainLooks(current);
  const series = looks.flatMap((look, i): Series[] => {
    const { meanPower, samplePower } = shapes.waveforms[i];
    return [
      { ...look, points: pointsOf(shapes.rangeM, meanPower) },
      {
        ...look,
        label: `${look.label}, samples`,
        mark: "points",
        points: pointsOf(shapes.sampleRangeM, samplePower),
      },
    ];
  });
  return {
    id: "mean-echo",
    title: "Mean echo",
    caption: `Mean power of the echo and the noise over the sampling window, at ${operatingPointName(current, options)}. Markers are the samples.`,
    panels: [
      {
        x: { label: "Range from mean sea level (m)" },
        y: { label: "Power over thermal noise", min: 0 },
        series,
        guides: [{ axis: "x", value: 0, label: "Mean sea level" }],
      },
    ],
    legend: looks,
  };
}
