/** A trade study of one field. */
import type { FigureAxis, Guide, LegendEntry, Panel, Series } from "../../../presentation/figure/types.ts";
import { extent } from "../../../numerics/lists.ts";
import type { OperatingRow } from "../../compare/compute/types.ts";
import { hasFlightUnknowns } from "../../compare/compute/variations.ts";
import { accuracySeries, shownRetrackers } from "../../compare/present/figures/accuracy.ts";
import { gainAxis } from "../../compare/present/figures/gain.ts";
import { layersLegend, layersOf, RETRACKER_VARIANTS } from "../../compare/present/figures/layers.ts";
import { variesLevel, type Varied } from "../compute/plan.ts";
import type { TradePoint } from "../compute/types.ts";
import { errorAxis, fieldAxis, POWER_LABEL, requirementOf, type Drawing, type Drawn } from "./drawing.ts";

/** Their dashes are none that a retracker has. */
const IN_FLIGHT: LegendEntry = {
  label: "Best bound in flight",
  mark: "line",
  waveformIndex: null,
  variant: 5,
};
const POWER: LegendEntry = { label: "Transmitter", mark: "line", waveformIndex: null, variant: 6 };

const ECHO_SNR: LegendEntry = { label: "Echo SNR", mark: "line", waveformIndex: null };

/** A value between two gaps has no line to show it, so so few are all marked. */
const FEW_POINTS = 8;

function along({ current, points: unordered, options }: Drawn, field: Varied) {
  const xOf = ({ values }: TradePoint): number => values[field.id];
  const points = unordered.toSorted((a, b) => xOf(a) - xOf(b));
  const retrackers = shownRetrackers(current.scenario, options);
  const [layer] = layersOf(current, [], retrackers);
  const marks = points.filter(({ rows }) => rows.length > 0).length <= FEW_POINTS && {
    marked: "all" as const,
  };
  const looks = layer.looks.map((look) => ({ ...look, ...marks }));
  const [from, to] = extent(field.values);
  const now = field.current !== null && field.current >= from && field.current <= to;
  const guides: Guide[] = now ? [{ axis: "x", value: field.current ?? NaN, label: "Now" }] : [];
  const line = (look: LegendEntry, read: (point: TradePoint) => number | null | undefined): Series => ({
    ...look,
    points: points.map((point) => ({ x: xOf(point), y: read(point) ?? null })),
  });
  return {
    layer: { ...layer, looks },
    retrackers,
    line,
    samples: looks.map((_, i) => points.map((point) => ({ x: xOf(point), row: point.rows.at(i) }))),
    byWaveform: (read: (row: OperatingRow) => number | null | undefined): Series[] =>
      looks.map((look, i) => line(look, ({ rows }) => rows[i] && read(rows[i]))),
    panel: (y: FigureAxis, series: Series[], more: Guide[] = []): Panel => ({
      x: fieldAxis(field),
      y,
      series,
      guides: [...guides, ...more],
    }),
  };
}

/** The bounds; the gain where there are rivals; and the echo SNR where it moves, since that is often the cause. */
export function accuracyCurves(drawn: Drawn, field: Varied): Drawing {
  const { current, plan, points, options } = drawn;
  const { layer, retrackers, line, samples, byWaveform, panel } = along(drawn, field);
  const required = requirementOf(drawn);
  const flown = required && !hasFlightUnknowns(plan.base) ? [IN_FLIGHT] : [];
  const series = [
    ...accuracySeries(layer, samples, options),
    ...flown.map((look) => line(look, (point) => point.inFlightRangeStdCm)),
  ];
  const levels = points.flatMap(({ echoSnrDb }) => echoSnrDb ?? []);
  const moves = !variesLevel(plan) && levels.some((db) => Math.abs(db - levels[0]) > 1e-6);
  const [reference, ...rivals] = current.result.waveforms;
  return {
    panels: [
      panel(errorAxis(drawn), series, required ? [{ axis: "y", ...required }] : []),
      ...(rivals.length > 0
        ? [
            panel(
              gainAxis(`Gain over ${reference.label}`),
              byWaveform((row) => row.gainDb),
            ),
          ]
        : []),
      ...(moves ? [panel({ label: "Echo SNR (dB)" }, [line(ECHO_SNR, (point) => point.echoSnrDb)])] : []),
    ],
    legend: [...layersLegend([layer], retrackers), ...flown],
    caption: retrackers.length > 0 ? "Thin lines are the retrackers’ predicted noise." : "",
  };
}

export function powerCurves(drawn: Drawn, field: Varied): Drawing {
  const { layer, retrackers, line, byWaveform, panel } = along(drawn, field);
  const noises = retrackers.flatMap((retracker) =>
    byWaveform((row) => row.retrackerRequiredPeakPowerW?.[retracker]).map((series) => ({
      ...series,
      label: `${series.label}, ${retracker}`,
      variant: RETRACKER_VARIANTS[retracker],
    })),
  );
  const ownW = ({ follows, rows }: TradePoint): number | undefined =>
    rows.length > 0 ? (follows.peakPowerW ?? drawn.plan.base.linkBudget?.peakPowerW) : undefined;
  const series = [...byWaveform((row) => row.requiredPeakPowerW), ...noises, line(POWER, ownW)];
  return {
    panels: [panel({ label: POWER_LABEL, scale: "log" }, series)],
    legend: [...layersLegend([layer], retrackers), POWER],
    caption: "Under the transmitter’s line the requirement is met. A curve stops where no power will do.",
  };
}
