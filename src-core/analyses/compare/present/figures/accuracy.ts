/** What the figures of accuracy share, whatever is on their x axis. */
import { TIE_DB } from "../../../../constants.ts";
import { scenarioName } from "../../../../scenario/name.ts";
import { requiredCmOf } from "../../../../scenario/timing.ts";
import type { Retracker, Scenario } from "../../../../scenario/types.ts";
import type { ResultRow } from "../../compute/types.ts";
import { formatCount, formatList, formatShort } from "../../../../text/format.ts";
import { type Layer, RETRACKER_VARIANTS } from "./layers.ts";
import { type FigureOptions, levelAxis, perRangeCm, QUANTITIES } from "./options.ts";
import type { FigureAxis, Guide, Series, Spot } from "../../../../presentation/figure/types.ts";

/** A place on the x axis, with the results there if there are any. */
export interface Sample {
  x: number;
  row: ResultRow | undefined;
}

export function accuracyAxis({ quantity = "range" }: FigureOptions): FigureAxis {
  const { name, unit } = QUANTITIES[quantity];
  return { label: `${name} error, rms (${unit})`, scale: "log" };
}

export const boundOf = (row: ResultRow | undefined, { quantity = "range" }: FigureOptions): number | null =>
  row?.[QUANTITIES[quantity].field] ?? null;

/** Retrackers are predicted for range and delay only. */
export const shownRetrackers = (scenario: Scenario, options: FigureOptions): Retracker[] =>
  options.hideRetrackers || perRangeCm(scenario, options) === null ? [] : [...new Set(scenario.retrackers)];

/** Each waveform's bound, and for the figure's own scenario its retrackers. `samples` is by waveform. */
export function accuracySeries(layer: Layer, samples: Sample[][], options: FigureOptions): Series[] {
  const retrackers = layer.variant === 0 ? shownRetrackers(layer.scenario, options) : [];
  const unit = perRangeCm(layer.scenario, options) ?? 1;
  return layer.looks.flatMap((look, waveform) => [
    { ...look, points: samples[waveform].map(({ x, row }) => ({ x, y: boundOf(row, options) })) },
    ...retrackers.map((retracker) => ({
      ...look,
      label: `${look.label}, ${retracker}`,
      variant: RETRACKER_VARIANTS[retracker],
      points: samples[waveform].map(({ x, row }) => {
        const stdCm = row?.retrackerRangeStdCm?.[retracker] ?? null;
        return { x, y: stdCm === null ? null : stdCm * unit };
      }),
    })),
  ]);
}

export function requiredGuides(scenario: Scenario, options: FigureOptions, labelled = true): Guide[] {
  const unit = perRangeCm(scenario, options);
  const requiredCm = requiredCmOf(scenario);
  if (requiredCm === undefined || unit === null) return [];
  const value = requiredCm * unit;
  const label = `Required: ${formatShort(value, 3)} ${QUANTITIES[options.quantity ?? "range"].unit}`;
  return [{ axis: "y", value, label: labelled ? label : "" }];
}

/** A ring on each waveform's curve at a layer's operating point. An overlay's last ring bears its name. */
export function operatingSpots(
  layer: Layer,
  x: number,
  read: (row: ResultRow, waveform: number) => number | null,
): Spot[] {
  const spots = layer.result.operatingPoint.rows.flatMap((row, waveform): Spot[] => {
    const y = read(row, waveform);
    return y === null
      ? []
      : [{ x, y, waveformIndex: layer.looks[waveform].waveformIndex, variant: layer.variant }];
  });
  if (layer.variant > 0 && spots.length > 0) spots[spots.length - 1].label = scenarioName(layer.scenario);
  return spots;
}

/** The rings of one sea's panel. An overlay gets them only where its operating level is not the one already marked. */
export function spotsOnSea(
  layers: Layer[],
  sigmaZM: number,
  options: FigureOptions,
  read: Parameters<typeof operatingSpots>[2],
): Spot[] {
  const levelOf = ({ scenario, result }: Layer): number =>
    result.operatingPoint.q0Db + levelAxis(scenario, options).offsetDb;
  return layers
    .filter((layer) => layer.result.operatingPoint.sigmaZM === sigmaZM)
    .filter((layer) => layer === layers[0] || Math.abs(levelOf(layer) - levelOf(layers[0])) > TIE_DB)
    .flatMap((layer) => operatingSpots(layer, levelOf(layer), read));
}

export const sar3Limit = (shown: Retracker[]): string =>
  shown.includes("sar3") ? ", which for sar3 is too hopeful above 3 m of waves" : "";

/** Opens a caption: which bound this is, and what it takes as known. */
export function boundSentence(scenario: Scenario, options: FigureOptions): string {
  const { unknowns = [], instrument } = scenario;
  const names = { swh: "wave height", sigma0: "backscatter" };
  const others = (["swh", "sigma0"] as const).filter((unknown) => unknowns.includes(unknown));
  const estimated =
    others.length === 0
      ? "the delay as the only unknown"
      : `${formatList(["delay", ...others.map((unknown) => names[unknown])])} unknown`;
  const pulses = instrument.pulses === 1 ? "one pulse" : `${formatCount(instrument.pulses)} pulses`;
  const { name } = QUANTITIES[options.quantity ?? "range"];
  const shown = shownRetrackers(scenario, options);
  const retrackers =
    shown.length > 0 ? ` Thin lines are the retrackers’ predicted noise${sar3Limit(shown)}.` : "";
  return `Cramér–Rao bound on the ${name.toLowerCase()} error from ${pulses}, with ${estimated}; lower is better.${retrackers}`;
}
