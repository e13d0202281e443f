/** The simulation at the operating point, close up. */
import type { FigureOptions } from "../../compare/present/figures/options.ts";
import type { Figure, Panel, Point, Series } from "../../../presentation/figure/types.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { sampleTimes, windowOf } from "../../../scenario/setup.ts";
import { cellM } from "../../../scenario/units.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import { formatCount } from "../../../text/format.ts";
import { estimatorName, legendOf, NOT_YET, pointText, predictionName } from "./figure-names.ts";
import { estimatorsOf } from "../compute/settings.ts";
import type { Estimator, Histogram, SimulatedPoint, Simulation } from "../compute/types.ts";

const CURVE_POINTS = 121;

function pointPanels(
  scenario: Scenario,
  { points }: Simulation,
  axes: Pick<Panel, "x" | "y">,
  fill: (point: Required<SimulatedPoint>) => { series: Series[]; notes: string[] },
): Panel[] {
  return distinctLabels(scenario.waveforms).map((label, index) => {
    const point = points.find(({ waveformIndex, detail }) => waveformIndex === index && detail);
    const { series, notes } = point?.detail
      ? fill({ ...point, detail: point.detail })
      : { series: [], notes: [] };
    return {
      title: notes.length > 0 ? `${label} (${notes.join(", ")})` : label,
      ...axes,
      series,
      emptyText: NOT_YET,
    };
  });
}

/** The counts that errors of this standard deviation would give, were they normal and unbiased. */
function normalCurve({ binWidthCm, counts }: Histogram, stdCm: number, fitted: number): Point[] {
  return Array.from({ length: CURVE_POINTS }, (_, j) => {
    const x = binWidthCm * counts.length * (j / (CURVE_POINTS - 1) - 0.5);
    return {
      x,
      y: (fitted * binWidthCm * Math.exp(-((x / stdCm) ** 2) / 2)) / (stdCm * Math.sqrt(2 * Math.PI)),
    };
  });
}

export function errorHistogram(
  scenario: Scenario,
  simulation: Simulation,
  estimator: Estimator,
  options: FigureOptions = {},
): Figure {
  const index = estimatorsOf(scenario).indexOf(estimator);
  const prediction = predictionName(estimator);
  const axes = { x: { label: "Range error (cm)" }, y: { label: "Trials", min: 0, whole: true } };
  return {
    id: `simulated-histogram-${estimator}`,
    title: `${estimatorName(estimator)}: errors at ${pointText(scenario, options)}`,
    caption:
      `Range errors of ${formatCount(simulation.settings.trials)} trials. The curve is the normal law with the ` +
      `${prediction.toLowerCase()} for its standard deviation; nothing is fitted to the bars.`,
    panels: pointPanels(scenario, simulation, axes, ({ waveformIndex, rows, detail }) => {
      const histogram = detail.histograms[index];
      const { binWidthCm, counts, outside } = histogram;
      const { trials, failed, predictedCm } = rows[index];
      const bars = counts.map((count, bin) => ({
        x: (bin - (counts.length - 1) / 2) * binWidthCm,
        y: count,
      }));
      const curve = predictedCm === null ? [] : normalCurve(histogram, predictedCm, trials - failed);
      return {
        series: [
          { label: "Simulated", mark: "bars", waveformIndex, points: bars },
          { label: prediction, mark: "line", waveformIndex: null, points: curve },
        ],
        notes: [
          ...(outside > 0 ? [`${formatCount(outside)} off the scale`] : []),
          ...(failed > 0 ? [`${formatCount(failed)} failed`] : []),
        ],
      };
    }),
    legend: legendOf(["Simulated", "bars"], [prediction, "line"]),
  };
}

export function echoWithFit(
  scenario: Scenario,
  simulation: Simulation,
  estimator: Estimator,
  options: FigureOptions = {},
): Figure {
  const { instrument, sampling } = scenario;
  const index = estimatorsOf(scenario).indexOf(estimator);
  const rangesM = sampleTimes(windowOf(sampling), 0).map((time) => time * cellM(instrument));
  const along = (powers: number[]): Point[] => powers.map((y, i) => ({ x: rangesM[i], y }));
  const axes = { x: { label: "Range in the window (m)" }, y: { label: "Power over thermal noise", min: 0 } };
  const pulses = instrument.pulses === 1 ? "one pulse" : `${formatCount(instrument.pulses)} pulses`;
  return {
    id: `simulated-echo-${estimator}`,
    title: `${estimatorName(estimator)}: one echo at ${pointText(scenario, options)}`,
    caption:
      `The first trial’s power at each sample, averaged over ${pulses}, and the mean power of the fitted model.` +
      (estimator === "ml"
        ? " The fit also uses the correlation between samples, which does not show here."
        : ""),
    panels: pointPanels(scenario, simulation, axes, ({ waveformIndex, detail: { example } }) => {
      const fit = example.fits[index];
      const power = (estimator === "sar3" && example.multilook) || example.power;
      return {
        series: [
          { label: "Simulated", mark: "points", waveformIndex, points: along(power) },
          { label: "Fit", mark: "line", waveformIndex: null, points: along(fit ?? []) },
        ],
        notes: fit ? [] : ["the fit failed"],
      };
    }),
    legend: legendOf(["Simulated", "points"], ["Fit", "line"]),
  };
}
