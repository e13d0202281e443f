import { say } from "../../../../presentation/message.ts";
import { operatingPointName } from "../../names.ts";
import { cellM } from "../../../../scenario/units.ts";
import type { EchoShapes } from "../../compute/detail-types.ts";
import { plainLooks, pointsOf } from "./layers.ts";
import { type Computed, type FigureOptions } from "./options.ts";
import type { Figure, Panel, Series } from "../../../../presentation/figure/types.ts";

/** The close-up reaches this many σz, and this many cells, to either side of mean sea level. */
const EDGE = { sigmas: 3, cells: 3 };

/** The mean echo over the window, and where that is much longer than the leading edge, a close-up of the edge. */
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
  const whole: Panel = {
    x: { label: "Range from mean sea level (m)" },
    y: { label: "Power over thermal noise", min: 0 },
    series,
    guides: [{ axis: "x", value: 0, label: "" }],
  };
  const reachM =
    EDGE.sigmas * current.result.operatingPoint.sigmaZM + EDGE.cells * cellM(current.scenario.instrument);
  const [startM, endM] = [shapes.rangeM[0], shapes.rangeM[shapes.rangeM.length - 1]];
  const edge = { ...whole, title: "Leading edge", x: { ...whole.x, min: -reachM, max: reachM } };
  return {
    id: "mean-echo",
    title: "Mean echo",
    caption: say`Mean power of the echo and the noise, at ${operatingPointName(current.scenario, options)}. Markers are the samples, and the upright line is mean sea level.`,
    panels: endM - startM > 5 * reachM ? [{ ...whole, title: "Whole window" }, edge] : [whole],
    legend: looks.map((look) => ({ ...look, marked: true })),
  };
}
