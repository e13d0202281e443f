/** The simulation at the operating point, close up. */
import type { Point } from "../../../presentation/figure/types.ts";
import { plainText } from "../../../presentation/message.ts";
import { sampleTimes, windowOf } from "../../../scenario/setup.ts";
import { cellM } from "../../../scenario/units.ts";
import { formatCount } from "../../../text/format.ts";
import { operatingPointName, pulsesText } from "../../compare/names.ts";
import { estimatorsOf } from "../compute/settings.ts";
import type { Histogram } from "../compute/types.ts";
import { simulatedFigure } from "./drawing.ts";

const CURVE_POINTS = 121;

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

export const errorHistogram = simulatedFigure("histogram", ({ scenario, estimator, options, ...words }) => ({
  title: `errors at ${plainText(operatingPointName(scenario, options))}`,
  caption:
    `Range errors of ${words.trials} trials. The curve is the normal law with the ` +
    `${words.prediction.toLowerCase()} for its standard deviation; nothing is fitted to the bars.`,
  x: { label: "Range error (cm)" },
  y: { label: "Trials", min: 0, whole: true },
  marks: { Simulated: "bars", [words.prediction]: "line" },
  fill(own) {
    const point = own.find(({ detail }) => detail);
    if (!point?.detail) return { lists: [] };
    const index = estimatorsOf(scenario).indexOf(estimator);
    const histogram = point.detail.histograms[index];
    const { binWidthCm, counts, outside } = histogram;
    const { trials, failed, predictedCm } = point.rows[index];
    const bars = counts.map((y, bin) => ({ x: (bin - (counts.length - 1) / 2) * binWidthCm, y }));
    return {
      lists: [bars, predictedCm === null ? [] : normalCurve(histogram, predictedCm, trials - failed)],
      notes: [
        outside > 0 && `${formatCount(outside)} off the scale`,
        failed > 0 && `${formatCount(failed)} failed`,
      ],
    };
  },
}));

export const echoWithFit = simulatedFigure("echo", ({ scenario, estimator, options }) => ({
  title: `one echo at ${plainText(operatingPointName(scenario, options))}`,
  caption:
    (estimator === "sar3"
      ? `The first trial’s multilooked echo from ${pulsesText(scenario)}, in which fewer beams reach the later samples,`
      : `The first trial’s power at each sample, averaged over ${pulsesText(scenario)},`) +
    " and the mean power of the fitted model." +
    (estimator === "ml"
      ? " The fit also uses the correlation between samples, which does not show here."
      : ""),
  x: { label: "Range in the window (m)" },
  y: { label: "Power over thermal noise", min: 0 },
  marks: { Simulated: "points", Fit: "line" },
  fill(own) {
    const example = own.find(({ detail }) => detail)?.detail?.example;
    if (!example) return { lists: [] };
    const rangesM = sampleTimes(windowOf(scenario.sampling), 0).map(
      (time) => time * cellM(scenario.instrument),
    );
    const along = (powers: number[]): Point[] => powers.map((y, i) => ({ x: rangesM[i], y }));
    const fit = example.fits[estimatorsOf(scenario).indexOf(estimator)];
    const power = (estimator === "sar3" && example.multilook) || example.power;
    return { lists: [along(power), along(fit ?? [])], notes: [!fit && "the fit failed"] };
  },
}));
