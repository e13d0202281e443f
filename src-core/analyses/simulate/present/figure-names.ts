import { plainText } from "../../../presentation/message.ts";
import { operatingPointName, seaName } from "../../compare/names.ts";
import { type FigureOptions } from "../../compare/present/figures/options.ts";
import type { LegendEntry } from "../../../presentation/figure/types.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import type { Estimator } from "../compute/types.ts";

export const estimatorName = (estimator: Estimator): string =>
  estimator === "ml" ? "Optimal estimator" : `${estimator} retracker`;

export const predictionName = (estimator: Estimator): string => (estimator === "ml" ? "Bound" : "Prediction");

export const seaText = (scenario: Scenario, options: FigureOptions): string =>
  plainText(seaName(operatingPointOf(scenario).sigmaZM, options));

export const pointText = (scenario: Scenario, options: FigureOptions): string =>
  plainText(operatingPointName(scenario, options));

export const NOT_YET = "Not simulated yet.";

/** A panel's title names its waveform, so the legend only tells the marks apart. */
export const legendOf = (...entries: [string, LegendEntry["mark"]][]): LegendEntry[] =>
  entries.map(([label, mark]) => ({ label, mark, waveformIndex: null }));
