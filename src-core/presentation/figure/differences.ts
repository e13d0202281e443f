/** Curves that lie on top of each other hide what tells them apart, so a strip beneath them shows it. */
import { group } from "d3-array";
import { joined } from "../message.ts";
import type { Figure, Panel, Series } from "./types.ts";

/** More panels than this take several rows, which leaves no room for strips. */
const MOST_PANELS = 4;

/** A longer name does not fit beside a strip. */
const LONGEST_NAME = 8;

const LEAST_SPAN_PERCENT = 1;

function against(reference: Series, series: Series): Series {
  const points = series.points.map(({ x, y }, i) => {
    const base =
      reference.points[i]?.x === x ? reference.points[i] : reference.points.find((other) => other.x === x);
    const baseY = base?.y;
    return { x, y: y === null || !baseY ? null : 100 * (y / baseY - 1) };
  });
  return { ...series, points };
}

/** Like with like: a retracker's curve against the same retracker's, and an overlay's within its own scenario. */
const contestsIn = ({ series }: Panel): Series[][] =>
  [
    ...group(
      series.filter(({ mark, waveformIndex }) => mark === "line" && waveformIndex !== null),
      ({ variant }) => variant ?? 0,
    ).values(),
  ].filter((curves) => curves.length > 1);

function stripUnder(panel: Panel, index: number, label: string): Panel {
  return {
    strip: true,
    x: panel.x,
    y: { label, leastSpan: LEAST_SPAN_PERCENT, group: String(index) },
    series: contestsIn(panel).flatMap((curves, place) =>
      // One zero line stands for every reference.
      curves.slice(place === 0 ? 0 : 1).map((series) => against(curves[0], series)),
    ),
    guides: panel.guides?.filter(({ axis }) => axis === "x").map((guide) => ({ ...guide, label: "" })),
  };
}

/** The figure with each waveform's difference from the first, in percent, under each panel. */
export function withDifferences(figure: Figure): Figure {
  const { panels } = figure;
  const references = panels.flatMap(contestsIn).map(([first]) => first);
  if (references.length === 0 || panels.length > MOST_PANELS) return figure;
  const indices = new Set(references.map(({ waveformIndex }) => waveformIndex));
  const entry = (figure.legend ?? references).find(({ waveformIndex }) => indices.has(waveformIndex));
  const name = indices.size === 1 ? entry?.label : undefined;
  const label = `vs ${name && name.length <= LONGEST_NAME ? name : "first"} (%)`;
  return {
    ...figure,
    caption: joined([
      figure.caption,
      `The lower ${panels.length > 1 ? "strips give, each on its own scale," : "strip gives"} the difference from ${name ?? "each scenario’s first waveform"}: below zero, the other waveform does better.`,
    ]),
    panels: [
      ...panels.map((panel) => ({ ...panel, x: { ...panel.x, unlettered: true } })),
      ...panels.map((panel, index) => stripUnder(panel, index, label)),
    ],
  };
}
