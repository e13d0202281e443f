/** Small multiples against signal level, one panel a sea. */
import { seaTitle } from "../../names.ts";
import { axisValues } from "../../../../scenario/axis.ts";
import { ascending, thinned } from "../../../../numerics/lists.ts";
import type { Layer } from "./layers.ts";
import { type Computed, type FigureOptions, levelAxis } from "./options.ts";
import type { Figure, FigureAxis, Panel } from "../../../../presentation/figure/types.ts";

/** The σz that a scenario's rows cover. */
export const seasOf = ({ scenario }: Computed): number[] => ascending(axisValues(scenario.sea.sigmaZM));

/** The calmest sea, the roughest, the nearest to the operating point, and others spread evenly up to `count`. */
export function typicalSeas(computed: Computed, count = 3): number[] {
  const seas = seasOf(computed);
  const { sigmaZM } = computed.result.operatingPoint;
  const nearest = seas.reduce((a, b) => (Math.abs(b - sigmaZM) < Math.abs(a - sigmaZM) ? b : a));
  const spread = Array.from({ length: count }, (_, i) => seas[Math.floor(((i + 0.5) * seas.length) / count)]);
  const middleFirst = [spread[Math.floor(count / 2)], ...spread];
  return ascending([...new Set([nearest, seas[0], seas[seas.length - 1], ...middleFirst])].slice(0, count));
}

/** An overlay shows on the seas that it has rows for. */
export type SeaFigure = (current: Computed, options?: FigureOptions, overlays?: Computed[]) => Figure;

/** The curves are smooth, so more would only hold the window up. An export has every row. */
const MOST_LEVELS = 401;

/** A layer's rows on one sea with their place on the axis, by waveform, in ascending order of signal level. */
export function rowsOnSea({ scenario, result }: Layer, sigmaZM: number, options: FigureOptions) {
  const { offsetDb } = levelAxis(scenario, options);
  const rows = result.rows.filter((row) => row.sigmaZM === sigmaZM);
  return result.waveforms.map(({ id }) => {
    const own = rows.filter((row) => row.waveform === id).sort((a, b) => a.q0Db - b.q0Db);
    return thinned(own, MOST_LEVELS).map((row) => ({ x: row.q0Db + offsetDb, row }));
  });
}

/** A panel with its axes, and a guide at the operating level: named in full only on the operating sea. */
export function seaPanel(
  { scenario, result }: Computed,
  sigmaZM: number,
  y: FigureAxis,
  options: FigureOptions,
): Panel {
  const { label, offsetDb } = levelAxis(scenario, options);
  const { operatingPoint } = result;
  const guide = sigmaZM === operatingPoint.sigmaZM ? "Operating point" : "";
  return {
    title: seaTitle(sigmaZM, options),
    x: { label },
    y: options.ownScales ? { ...y, group: String(sigmaZM) } : y,
    series: [],
    guides: [{ axis: "x", value: operatingPoint.q0Db + offsetDb, label: guide }],
  };
}
