import { say } from "../../../../presentation/message.ts";
import { operatingPointName } from "../../names.ts";
import type { EchoShapes } from "../../compute/detail-types.ts";
import { plainLooks, pointsOf } from "./layers.ts";
import { type Computed, type FigureOptions } from "./options.ts";
import type { Figure } from "../../../../presentation/figure/types.ts";

export function sampleCorrelation(
  current: Computed,
  shapes: EchoShapes,
  options: FigureOptions = {},
): Figure {
  const series = plainLooks(current).map((look, i) => ({
    ...look,
    marked: "all" as const,
    points: pointsOf(shapes.lagSamples, shapes.waveforms[i].edgeCorrelation),
  }));
  return {
    id: "sample-correlation",
    title: "Sample correlation",
    caption: say`Correlation of the sample on the leading edge with its neighbours, at ${operatingPointName(current.scenario, options)}. The bound accounts for it in full.`,
    panels: [
      {
        x: { label: "Samples from the leading edge", whole: true },
        y: { label: "Correlation coefficient" },
        series,
        guides: [{ axis: "y", value: 0, label: "" }],
      },
    ],
  };
}
