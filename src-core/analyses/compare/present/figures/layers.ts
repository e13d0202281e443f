/** Several scenarios in one figure: colour and marker tell the waveform, and the dash tells the scenario. */
import { scenarioName } from "../../../../scenario/name.ts";
import type { Retracker } from "../../../../scenario/types.ts";
import type { Computed } from "./options.ts";
import type { LegendEntry, Point } from "../../../../presentation/figure/types.ts";

export interface Layer extends Computed {
  /** 0 for the scenario that the figure is about. */
  variant: number;
  /** One a waveform, labelled for read-outs and tables. */
  looks: (LegendEntry & { waveformIndex: number })[];
}

/** Fixed, so that a retracker keeps its dash whichever others are shown. */
export const RETRACKER_VARIANTS: Record<Retracker, number> = { ls3: 1, ls4: 2, wls3: 3, sar3: 4 };

/**
 * An overlay's waveform takes the colour of its namesake, so that one colour never stands for two waveforms.
 * Overlays take the dashes that no retracker in the figure has.
 */
export function layersOf(current: Computed, overlays: Computed[], retrackers: Retracker[] = []): Layer[] {
  const all = [current, ...overlays];
  const labels = [...new Set(all.flatMap(({ result }) => result.waveforms.map(({ label }) => label)))];
  const taken = retrackers.map((retracker) => RETRACKER_VARIANTS[retracker]);
  const free = Array.from({ length: all.length + taken.length }, (_, i) => i).filter(
    (i) => !taken.includes(i),
  );
  return all.map(({ scenario, result }, index) => ({
    scenario,
    result,
    variant: free[index],
    looks: result.waveforms.map(({ label }) => ({
      label: overlays.length > 0 ? `${label}, ${scenarioName(scenario)}` : label,
      mark: "line",
      marked: labels.length > 1,
      waveformIndex: labels.indexOf(label),
      // With one kind of line, the dash can tell the waveform too, which also lets a covered curve show through.
      variant: all.length + taken.length > 1 ? free[index] : undefined,
    })),
  }));
}

/** Waveforms, then dashes: the legend grows with their sum, not with their product. */
export function layersLegend(layers: Layer[], retrackers: Retracker[] = []): LegendEntry[] {
  const waveforms = new Map<number, LegendEntry>();
  for (const { result, looks } of layers) {
    looks.forEach((look, i) =>
      waveforms.set(look.waveformIndex, {
        ...look,
        label: result.waveforms[i].label,
        variant: layers[0].looks[0].variant,
      }),
    );
  }
  const [first] = waveforms.values();
  // A single waveform needs no entry of its own: the dashes are drawn in its colour.
  const isAlone = waveforms.size === 1;
  const dash = (label: string, variant: number): LegendEntry => ({
    label,
    mark: "line",
    waveformIndex: isAlone ? 0 : null,
    variant,
  });
  const nameOf = ({ scenario }: Layer): string => {
    if (layers.length === 1) return isAlone ? `${first.label}, bound` : "Bound";
    return isAlone ? `${first.label}, ${scenarioName(scenario)}` : scenarioName(scenario);
  };
  const dashes = [
    ...layers.map((layer) => dash(nameOf(layer), layer.variant)),
    ...retrackers.map((retracker) => dash(`${retracker} retracker`, RETRACKER_VARIANTS[retracker])),
  ];
  if (isAlone) return dashes;
  return [...waveforms.values(), ...(dashes.length > 1 ? dashes : [])];
}

/** A plain line for each waveform, told apart by colour and dash. */
export const plainLooks = ({ result }: Computed): LegendEntry[] =>
  result.waveforms.map(({ label }, waveformIndex) => ({ label, mark: "line", waveformIndex }));

export const pointsOf = (x: number[], y: (number | null)[]): Point[] =>
  x.map((at, i) => ({ x: at, y: y[i] }));
