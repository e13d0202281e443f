/** The spectrum found, among the listed ones and under the mask. Only the upper half is drawn: all are even. */
import { max } from "d3-array";
import { toDb } from "../../../numerics/decibels.ts";
import { evenlySpaced } from "../../../numerics/lists.ts";
import type { Figure, Guide, Panel, Point, Series } from "../../../presentation/figure/types.ts";
import { foundIn, type FoundWaveform } from "../../../scenario/optimum.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { distinctLabels, waveformLabel } from "../../../waveforms/labels.ts";
import type { SignalShapes } from "../../compare/compute/detail-types.ts";
import { pointsOf } from "../../compare/present/figures/layers.ts";

const FLOOR_DB = -50;
const LEAST_POINTS = 240;

/** Straight lines in power bend in dB, so a short table is filled in. Nulls run off the foot of the chart. */
export function spectrumPoints(frequencyMHz: number[], power: number[]): Point[] {
  const steps = Math.ceil(LEAST_POINTS / frequencyMHz.length);
  const point = (x: number, level: number): Point => ({ x, y: Math.max(toDb(level), 2 * FLOOR_DB) });
  return frequencyMHz.flatMap((to, i) => {
    if (i === 0) return [point(to, power[0])];
    const levels = evenlySpaced(power[i - 1], power[i], steps);
    return evenlySpaced(frequencyMHz[i - 1], to, steps)
      .map((x, k) => point(x, levels[k]))
      .slice(1);
  });
}

/** In the colour that it has, or will have once it is accepted. */
export function foundSeries(scenario: Scenario, found: FoundWaveform): Series {
  const last = foundIn(scenario);
  const { frequencyMHz, power } = found;
  return {
    label: waveformLabel(found),
    mark: "line",
    waveformIndex: last ? scenario.waveforms.indexOf(last) : scenario.waveforms.length,
    variant: 0,
    marked: true,
    points: spectrumPoints([...frequencyMHz, frequencyMHz[frequencyMHz.length - 1]], [...power, 0]),
  };
}

function maskSeries({ optimise }: Scenario, reachMHz: number): Series[] {
  if (!optimise?.mask) return [];
  const { offsetMHz, levelDb } = optimise.mask;
  const points = [
    { x: 0, y: levelDb[0] },
    ...offsetMHz.map((x, i) => ({ x, y: levelDb[i] })),
    { x: Math.max(reachMHz, ...offsetMHz), y: levelDb[levelDb.length - 1] },
  ];
  return [{ label: "Mask", mark: "line", waveformIndex: null, variant: 1, points }];
}

export function spectrumPanel(scenario: Scenario, series: Series[], reachMHz: number): Panel {
  const { bandwidthMHz, receiverBandwidthMHz } = scenario.instrument;
  const all = [...series, ...maskSeries(scenario, reachMHz)];
  const peakDb = max(all, ({ points }) => max(points, ({ y }) => y)) ?? 0;
  const guides: Guide[] = [{ axis: "x", value: bandwidthMHz / 2, label: "Band edge" }];
  if (receiverBandwidthMHz && receiverBandwidthMHz !== bandwidthMHz)
    guides.push({ axis: "x", value: receiverBandwidthMHz / 2, label: "Receiver" });
  return {
    x: { label: "Offset from the carrier (MHz)", min: 0, max: reachMHz },
    y: { label: "Power density (dB)", min: FLOOR_DB, max: Math.max(10, 5 * Math.ceil(peakDb / 5)) },
    series: all,
    guides,
  };
}

/** Far enough for all that the search can use, and for the skirts of the usual waveforms. */
const reachMHzOf = ({ instrument }: Scenario, found?: FoundWaveform): number =>
  Math.min(
    Math.max(1.1 * instrument.bandwidthMHz, 1.1 * (found?.frequencyMHz.at(-1) ?? 0)),
    4 * instrument.bandwidthMHz,
  );

export function spectrumFigure(
  scenario: Scenario,
  found: FoundWaveform | undefined,
  shapes: SignalShapes | null,
): Figure {
  const labels = distinctLabels(scenario.waveforms);
  const { frequencyMHz = [], waveforms = [] } = shapes ?? {};
  const listed = scenario.waveforms.flatMap((waveform, i): Series[] => {
    const own = waveforms.find(({ id }) => id === waveform.id);
    if (!own || waveform === foundIn(scenario)) return [];
    const points = pointsOf(frequencyMHz, own.spectrumDb).filter(({ x }) => x >= 0);
    return [{ label: labels[i], mark: "line", waveformIndex: i, points }];
  });
  return {
    id: "best-spectrum",
    title: found ? "The best spectrum found" : "Spectra and limits",
    caption: "The upper half of each spectrum as it is sent, at equal energy; ideal LFM is at 0 dB.",
    panels: [
      spectrumPanel(
        scenario,
        [...listed, ...(found ? [foundSeries(scenario, found)] : [])],
        reachMHzOf(scenario, found),
      ),
    ],
  };
}

/** For drawing the mask on. */
export function maskFigure(scenario: Scenario, shapes: SignalShapes | null): Figure {
  const [panel] = spectrumFigure(scenario, undefined, shapes).panels;
  const mask = scenario.optimise?.mask;
  return {
    id: "mask",
    title: "Mask",
    caption:
      "Click to add a point, and click a point to take it away. The mask is level before the first and past the last.",
    panels: [
      { ...panel, spots: mask?.offsetMHz.map((x, i) => ({ x, y: mask.levelDb[i], waveformIndex: null })) },
    ],
  };
}
