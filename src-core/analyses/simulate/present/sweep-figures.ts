/** Simulated errors against signal level. */
import { levelAxis, type FigureOptions } from "../../compare/present/figures/options.ts";
import type { Figure, Guide, Panel, Point } from "../../../presentation/figure/types.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import { formatCount } from "../../../text/format.ts";
import { estimatorName, legendOf, NOT_YET, predictionName, seaText } from "./figure-names.ts";
import { predictedCm } from "../compute/settings.ts";
import { bracketOf } from "../compute/threshold.ts";
import type { Estimator, Simulation, SimulationRow } from "../compute/types.ts";

const withBar = (x: number, y: number | null, low: number | null, high: number | null, unit = 1): Point => ({
  x,
  y: y === null ? null : y / unit,
  ...(low !== null && high !== null && { low: low / unit, high: high / unit }),
});

/** One panel a waveform, each made from that waveform's rows in ascending order of level. */
function sweepPanels(
  scenario: Scenario,
  { points }: Simulation,
  estimator: Estimator,
  options: FigureOptions,
  fill: (
    rows: SimulationRow[],
    waveformIndex: number,
    x: (at: { q0Db: number }) => number,
  ) => Omit<Panel, "x">,
): Panel[] {
  const { label, offsetDb } = levelAxis(scenario, options);
  const x = ({ q0Db }: { q0Db: number }): number => q0Db + offsetDb;
  return distinctLabels(scenario.waveforms).map((title, index) => {
    const rows = points
      .flatMap((point) => (point.waveformIndex === index ? point.rows : []))
      .filter((row) => row.estimator === estimator)
      .sort((a, b) => a.q0Db - b.q0Db);
    const { leaves } = bracketOf(scenario, rows);
    const threshold: Guide[] = leaves ? [{ axis: "x", value: x(leaves), label: "Threshold" }] : [];
    const panel = fill(rows, index, x);
    return {
      title,
      x: { label },
      emptyText: NOT_YET,
      ...panel,
      guides: [...threshold, ...(panel.guides ?? [])],
    };
  });
}

export function errorAgainstSnr(
  scenario: Scenario,
  simulation: Simulation,
  estimator: Estimator,
  options: FigureOptions = {},
): Figure {
  const prediction = predictionName(estimator);
  const curveOf = (index: number) =>
    simulation.points.flatMap(
      ({ waveformIndex, detail }) => (waveformIndex === index && detail?.curve) || [],
    );
  return {
    id: `simulated-error-${estimator}`,
    title: `${estimatorName(estimator)}: simulated error, ${seaText(scenario, options)}`,
    caption:
      `Rms range error of ${formatCount(simulation.settings.trials)} trials a level, with 95% confidence intervals, beside the ` +
      `${prediction.toLowerCase()}. Below the threshold the estimator starts to take noise for the echo’s edge.`,
    panels: sweepPanels(scenario, simulation, estimator, options, (rows, waveformIndex, x) => ({
      y: { label: "Range error, rms (cm)", scale: "log" },
      series: [
        {
          label: prediction,
          mark: "line",
          waveformIndex: null,
          points: curveOf(waveformIndex).map((row) => ({ x: x(row), y: predictedCm(row, estimator) })),
        },
        {
          label: "Simulated",
          mark: "points",
          waveformIndex,
          points: rows.map((row) =>
            withBar(x(row), row.rangeRmseCm, row.rangeRmseLowCm, row.rangeRmseHighCm),
          ),
        },
      ],
    })),
    legend: legendOf([prediction, "line"], ["Simulated", "points"]),
  };
}

export function biasAgainstSnr(
  scenario: Scenario,
  simulation: Simulation,
  estimator: Estimator,
  options: FigureOptions = {},
): Figure {
  const prediction = predictionName(estimator).toLowerCase();
  return {
    id: `simulated-bias-${estimator}`,
    title: `${estimatorName(estimator)}: simulated bias, ${seaText(scenario, options)}`,
    caption:
      `Mean range error of ${formatCount(simulation.settings.trials)} trials a level, as a share of the ${prediction} ` +
      "there, with 95% confidence intervals. A positive bias makes the range too long. The levels share their random " +
      "numbers, so chance moves their points together.",
    panels: sweepPanels(scenario, simulation, estimator, options, (rows, waveformIndex, x) => ({
      y: { label: `Bias over the ${prediction}` },
      series: [
        {
          label: "Simulated",
          mark: "points",
          waveformIndex,
          points: rows.flatMap((row) =>
            row.predictedCm === null
              ? []
              : [withBar(x(row), row.rangeBiasCm, row.rangeBiasLowCm, row.rangeBiasHighCm, row.predictedCm)],
          ),
        },
      ],
      guides: [{ axis: "y", value: 0, label: "" }],
    })),
    legend: legendOf(["Simulated", "points"]),
  };
}
