import { entryKey, legendOf } from "./draw/legend.ts";
import type { Figure, LegendEntry, Series } from "./types.ts";

/** In a legend of its own making, a figure's entry stands for one kind of line, or else for all of a waveform. */
function standsFor(figure: Figure, entry: LegendEntry, series: Series): boolean {
  if (!figure.legend) return entryKey(entry) === entryKey(series);
  const ownsColour =
    figure.legend.filter(({ waveformIndex }) => waveformIndex === entry.waveformIndex).length === 1;
  if (entry.waveformIndex !== null && ownsColour) return series.waveformIndex === entry.waveformIndex;
  return series.mark === entry.mark && (series.variant ?? 0) === (entry.variant ?? 0);
}

export const canHide = (figure: Figure, entry: LegendEntry): boolean =>
  figure.panels.some(({ series }) => series.some((one) => standsFor(figure, entry, one)));

/** The figure without the series of some legend entries, and without the rings on them. */
export function withoutEntries(figure: Figure, hiddenKeys: ReadonlySet<string>): Figure {
  const hidden = legendOf(figure).filter(
    (entry) => hiddenKeys.has(entryKey(entry)) && canHide(figure, entry),
  );
  if (hidden.length === 0) return figure;
  // Panels that share their series go on sharing them.
  const kept = new Map(
    figure.panels.map(({ series }) => [
      series,
      series.filter((one) => !hidden.some((entry) => standsFor(figure, entry, one))),
    ]),
  );
  const panels = figure.panels.map((panel) => {
    const series = kept.get(panel.series) ?? [];
    const spots = panel.spots?.filter(
      ({ waveformIndex, variant = 0 }) =>
        waveformIndex === null ||
        series.some((one) => one.waveformIndex === waveformIndex && (one.variant ?? 0) === variant),
    );
    return {
      ...panel,
      series,
      spots,
      emptyText: series.length === 0 ? "Every curve is hidden." : panel.emptyText,
    };
  });
  return { ...figure, panels, legend: figure.legend?.filter((entry) => !hidden.includes(entry)) };
}
