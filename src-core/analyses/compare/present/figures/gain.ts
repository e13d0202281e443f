import { TIE_DB } from "../../../../constants.ts";
import { spotsOnSea } from "./accuracy.ts";
import { layersLegend, layersOf } from "./layers.ts";
import { levelAxis } from "./options.ts";
import { rowsOnSea, seaPanel, typicalSeas, type SeaFigure } from "./seas.ts";
import type { FigureAxis, Panel } from "../../../../presentation/figure/types.ts";

export const gainAxis = (name: string): FigureAxis => ({ label: `${name} (dB)`, leastSpan: 4 * TIE_DB });

/** Each waveform's energy gain over its scenario's first, one panel a sea. */
export const gainAgainstSnr: SeaFigure = (current, options = {}, overlays = []) => {
  const { scenario, result } = current;
  const layers = layersOf(current, overlays);
  const { name } = levelAxis(scenario, options);
  const references = new Set(layers.map((layer) => layer.result.waveforms[0].label));
  const reference = references.size === 1 ? result.waveforms[0].label : "each scenario’s first waveform";

  const panels = (options.seasM ?? typicalSeas(current)).map((sigmaZM): Panel => {
    const panel = seaPanel(current, sigmaZM, gainAxis("Energy gain"), options);
    panel.series = layers.flatMap((layer) => {
      const series = rowsOnSea(layer, sigmaZM, options).map((rows, waveform) => ({
        ...layer.looks[waveform],
        points: rows.map(({ x, row }) => ({ x, y: row.gainDb })),
      }));
      // One zero line stands for every scenario's reference.
      return layer.variant === 0 ? series : series.slice(1);
    });
    panel.spots = spotsOnSea(layers, sigmaZM, options, ({ gainDb }, waveform) =>
      waveform === 0 ? null : gainDb,
    );
    return panel;
  });

  const hasGaps = panels.some(({ series }) =>
    series.some(({ points }) => points.some(({ y }) => y === null)),
  );
  return {
    id: "gain",
    title: `Gain over ${reference}`,
    caption:
      `How many decibels more signal ${reference} needs to reach the same bound, against ${name}; above ${TIE_DB} dB, the other waveform wins.` +
      " The upright line is the operating level." +
      (hasGaps ? " A curve stops where no signal level within the model’s limit gives the same bound." : "") +
      (options.ownScales && panels.length > 1 ? " Each panel has its own scale." : ""),
    panels,
    legend: layersLegend(layers),
  };
};
