import { plainText } from "../../../../presentation/message.ts";
import { measuredSeries } from "../../../../scenario/measured-series.ts";
import { levelName } from "../../names.ts";
import { SWH_PER_SIGMA_Z } from "../../../../constants.ts";
import { noiseBins } from "../../../../scenario/noise-bins.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import type { SeaSweep } from "../../compute/detail-types.ts";
import {
  accuracyAxis,
  accuracySeries,
  boundOf,
  boundSentence,
  operatingSpots,
  requiredGuides,
  shownRetrackers,
} from "./accuracy.ts";
import { layersLegend, layersOf } from "./layers.ts";
import { type Computed, type FigureOptions, perRangeCm, seaAxis } from "./options.ts";
import type { Figure, Series } from "../../../../presentation/figure/types.ts";

function measuredPoints(scenario: Scenario, options: FigureOptions): Series[] {
  const unit = perRangeCm(scenario, options);
  if (unit === null) return [];
  return measuredSeries(scenario).map((noise, variant) => ({
    label: `Measured: ${noise.label}`,
    mark: "points",
    waveformIndex: null,
    variant,
    points: noiseBins(noise).map(({ swhM, medianCm, lowCm, highCm, count }) => ({
      x: (swhM / SWH_PER_SIGMA_Z) * seaAxis(options).perSigmaZ,
      y: medianCm * unit,
      ...(count > 1 && { low: lowCm * unit, high: highCm * unit }),
    })),
  }));
}

/** The bound against wave height, each scenario at its own operating level, with any measured noise. */
export function accuracyAgainstSea(
  current: Computed,
  sweep: SeaSweep,
  options: FigureOptions = {},
  overlays: (Computed & { sweep: SeaSweep })[] = [],
): Figure {
  const { scenario, result } = current;
  const { q0Db, sigmaZM } = result.operatingPoint;
  const retrackers = shownRetrackers(scenario, options);
  const layers = layersOf(current, overlays, retrackers);
  const sweeps = [sweep, ...overlays.map((overlay) => overlay.sweep)];
  const { label, perSigmaZ } = seaAxis(options);
  const measured = measuredPoints(scenario, options);
  const bounds = layers.flatMap((layer, i) => {
    const samples = sweeps[i].atOperatingLevel.map((bySea) =>
      bySea.map((row) => ({ x: row.sigmaZM * perSigmaZ, row })),
    );
    return accuracySeries(layer, samples, options);
  });
  const level = plainText(levelName(scenario, q0Db, options));
  const hasSpread = measured.some(({ points }) => points.some(({ low }) => low !== undefined));
  const dots = hasSpread
    ? " Dots are measured medians, and their bars span the quartiles."
    : " Dots are measured.";

  return {
    id: "accuracy-sea",
    title: `Accuracy against wave height${overlays.length > 0 ? "" : `, at ${level}`}`,
    caption:
      boundSentence(scenario, options) +
      (overlays.length > 0 ? " Each scenario is at its own operating level." : "") +
      (measured.length > 0 ? dots : ""),
    panels: [
      {
        x: { label, min: sweeps.some((seas) => seas.sigmaZM[0] === 0) ? 0 : undefined },
        y: accuracyAxis(options),
        series: [...bounds, ...measured],
        guides: [
          { axis: "x", value: sigmaZM * perSigmaZ, label: "Operating point" },
          ...requiredGuides(scenario, options),
        ],
        spots: operatingSpots(layers[0], sigmaZM * perSigmaZ, (row) => boundOf(row, options)),
      },
    ],
    legend: [...layersLegend(layers, retrackers), ...measured.map(({ points, ...entry }) => entry)],
  };
}
