import { say } from "../../../presentation/message.ts";
import { operatingPointName } from "../../compare/names.ts";
import type { WhatIf } from "../../compare/compute/detail-types.ts";
import {
  accuracyAxis,
  accuracySeries,
  boundSentence,
  requiredGuides,
  shownRetrackers,
} from "../../compare/present/figures/accuracy.ts";
import { gainAxis } from "../../compare/present/figures/gain.ts";
import { layersLegend, layersOf } from "../../compare/present/figures/layers.ts";
import { type Computed, type FigureOptions } from "../../compare/present/figures/options.ts";
import type { Figure, FigureAxis, Guide, Panel } from "../../../presentation/figure/types.ts";

/** The bound, and with several waveforms the gain, as one parameter changes and all the others stay. */
export function whatIfFigure(current: Computed, sweep: WhatIf, options: FigureOptions = {}): Figure {
  const { scenario, result } = current;
  const retrackers = shownRetrackers(scenario, options);
  const [layer] = layersOf(current, [], retrackers);
  const points = sweep.points.toSorted((a, b) => a.value - b.value);
  const samples = layer.looks.map((_, i) => points.map(({ value, rows }) => ({ x: value, row: rows.at(i) })));
  const [from, to] = [points.at(0)?.value ?? 0, points.at(-1)?.value ?? 0];
  const x: FigureAxis = { label: sweep.label, scale: sweep.scale };
  const inSweep = sweep.current !== null && sweep.current >= from && sweep.current <= to;
  const now: Guide[] = inSweep ? [{ axis: "x", value: sweep.current ?? 0, label: "Now" }] : [];

  const accuracy: Panel = {
    x,
    y: accuracyAxis(options),
    series: accuracySeries(layer, samples, options),
    guides: [...now, ...requiredGuides(scenario, options)],
    emptyText: points.find(({ problem }) => problem)?.problem,
  };
  const gain: Panel = {
    x,
    y: gainAxis(`Gain over ${result.waveforms[0].label}`),
    series: layer.looks.map((look, i) => ({
      ...look,
      points: samples[i].map(({ x, row }) => ({ x, y: row?.gainDb ?? null })),
    })),
    guides: now,
  };
  return {
    id: "what-if",
    title: `What if: ${sweep.label}`,
    caption: say`One parameter changes, and all else stays as it is now
      (${operatingPointName(scenario, { ...options, level: "q0" })}). ${boundSentence(scenario, options)}`,
    panels: layer.looks.length > 1 ? [accuracy, gain] : [accuracy],
    legend: layersLegend([layer], retrackers),
  };
}
