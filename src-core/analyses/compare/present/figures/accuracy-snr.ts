import { formatFixed } from "../../../../text/format.ts";
import {
  accuracyAxis,
  accuracySeries,
  boundOf,
  boundSentence,
  spotsOnSea,
  requiredGuides,
  shownRetrackers,
} from "./accuracy.ts";
import { layersLegend, layersOf } from "./layers.ts";
import { type Computed, type FigureOptions, levelAxis } from "./options.ts";
import { rowsOnSea, seaPanel, typicalSeas, type SeaFigure } from "./seas.ts";
import type { Panel, Spot } from "../../../../presentation/figure/types.ts";

/** Where each waveform's curve meets the required accuracy on the operating sea, if that is within the panel. */
function requiredSpots({ scenario, result }: Computed, { series }: Panel, options: FigureOptions): Spot[] {
  const required = requiredGuides(scenario, options).at(0);
  const { offsetDb } = levelAxis(scenario, options);
  const points = series.at(0)?.points ?? [];
  return result.operatingPoint.rows.flatMap(({ requiredQ0Db = null }, waveformIndex) => {
    if (!required || requiredQ0Db === null || points.length === 0) return [];
    const x = requiredQ0Db + offsetDb;
    if (x < points[0].x || x > points[points.length - 1].x) return [];
    const label = `${result.waveforms[waveformIndex].label}: ${formatFixed(x, 1)} dB`;
    return [{ x, y: required.value, waveformIndex, label }];
  });
}

/** The bound against signal level, one panel a sea.  */
export const accuracyAgainstSnr: SeaFigure = (current, options = {}, overlays = []) => {
  const { scenario, result } = current;
  const retrackers = shownRetrackers(scenario, options);
  const layers = layersOf(current, overlays, retrackers);
  const { name } = levelAxis(scenario, options);
  const seas = options.seasM ?? typicalSeas(current);

  const panels = seas.map((sigmaZM, index): Panel => {
    const panel = seaPanel(current, sigmaZM, accuracyAxis(options), options);
    panel.series = layers.flatMap((layer) =>
      accuracySeries(layer, rowsOnSea(layer, sigmaZM, options), options),
    );
    panel.guides?.push(...requiredGuides(scenario, options, index === 0));
    const isInfinite = options.quantity === "swh" && sigmaZM === 0;
    panel.emptyText = isInfinite ? "On a calm sea the bound on wave height is infinite." : undefined;
    panel.spots = [
      ...(sigmaZM === result.operatingPoint.sigmaZM ? requiredSpots(current, panel, options) : []),
      ...spotsOnSea(layers, sigmaZM, options, (row) => boundOf(row, options)),
    ];
    return panel;
  });

  const needs = requiredGuides(scenario, options).length > 0 && seas.includes(result.operatingPoint.sigmaZM);
  return {
    id: "accuracy-snr",
    title: `Accuracy against ${name}`,
    caption:
      `${boundSentence(scenario, options)} The upright line is the operating level.` +
      (needs ? ` Where a curve meets the requirement on the operating sea, a ring gives the ${name}.` : "") +
      (options.ownScales && panels.length > 1 ? " Each panel has its own scale." : ""),
    panels,
    legend: layersLegend(layers, retrackers),
  };
};
