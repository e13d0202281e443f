/** Simulated errors against signal level. */
import type { Guide, Point } from "../../../presentation/figure/types.ts";
import { plainText } from "../../../presentation/message.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { seaName } from "../../compare/names.ts";
import { levelAxis } from "../../compare/present/figures/options.ts";
import { isHeldToBound, predictedCm } from "../compute/settings.ts";
import { bracketOf } from "../compute/threshold.ts";
import type { SimulatedPoint } from "../compute/types.ts";
import { simulatedFigure, type Subject } from "./drawing.ts";

const withBar = (x: number, y: number | null, low: number | null, high: number | null, unit = 1): Point => ({
  x,
  y: y === null ? null : y / unit,
  ...(low !== null && high !== null && { low: low / unit, high: high / unit }),
});

const seaText = ({ scenario, options }: Subject): string =>
  plainText(seaName(operatingPointOf(scenario).sigmaZM, options));

/** One waveform's rows in ascending order of level, their place on the axis, and their threshold. */
function levels({ scenario, estimator, options }: Subject, own: SimulatedPoint[]) {
  const { offsetDb } = levelAxis(scenario, options);
  const x = ({ q0Db }: { q0Db: number }): number => q0Db + offsetDb;
  const rows = own
    .flatMap((point) => point.rows.filter((row) => row.estimator === estimator))
    .sort((a, b) => a.q0Db - b.q0Db);
  const { leaves } = bracketOf(scenario, rows);
  const guides: Guide[] = leaves ? [{ axis: "x", value: x(leaves), label: "Threshold" }] : [];
  return { rows, x, guides };
}

export const errorAgainstSnr = simulatedFigure("error", (subject) => ({
  title: `simulated error, ${seaText(subject)}`,
  caption:
    `Rms range error of ${subject.trials} trials a level, with 95% confidence intervals, beside the ` +
    `${subject.prediction.toLowerCase()}. Below the threshold the estimator starts to take noise for the echo’s edge.`,
  x: { label: levelAxis(subject.scenario, subject.options).label },
  y: { label: "Range error, rms (cm)", scale: "log" },
  marks: { [subject.prediction]: "line", Simulated: "points" },
  fill(own) {
    const { rows, x, guides } = levels(subject, own);
    const curve = own.flatMap(({ detail }) => detail?.curve ?? []);
    // The study has no curve for `ml` on a train, only the bound.
    const predicted =
      subject.estimator === "ml" && !isHeldToBound(subject.scenario, "ml")
        ? rows.map((row) => ({ x: x(row), y: row.predictedCm }))
        : curve.map((row) => ({ x: x(row), y: predictedCm(row, subject.estimator) }));
    const errors = rows.map((row) =>
      withBar(x(row), row.rangeRmseCm, row.rangeRmseLowCm, row.rangeRmseHighCm),
    );
    return { lists: [predicted, errors], guides };
  },
}));

export const biasAgainstSnr = simulatedFigure("bias", (subject) => ({
  title: `simulated bias, ${seaText(subject)}`,
  caption:
    `Mean range error of ${subject.trials} trials a level, as a share of the ${subject.prediction.toLowerCase()} ` +
    "there, with 95% confidence intervals. A positive bias makes the range too long. The levels share their random " +
    "numbers, so chance moves their points together.",
  x: { label: levelAxis(subject.scenario, subject.options).label },
  y: { label: `Bias over the ${subject.prediction.toLowerCase()}` },
  marks: { Simulated: "points" },
  fill(own) {
    const { rows, x, guides } = levels(subject, own);
    const biases = rows.flatMap((row) =>
      row.predictedCm === null
        ? []
        : [withBar(x(row), row.rangeBiasCm, row.rangeBiasLowCm, row.rangeBiasHighCm, row.predictedCm)],
    );
    return { lists: [biases], guides: [...guides, { axis: "y", value: 0, label: "" }] };
  },
}));
