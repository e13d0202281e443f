/** The optimal estimator, `ml`: maximum likelihood on the correlated samples. It is never told the true delay. */
import { WHITE_FLOOR } from "../../constants.ts";
import type { Unknown } from "../../scenario/types.ts";
import type { Setup } from "../../scenario/setup.ts";
import { Likelihood, type EchoModel, type Parameter } from "./likelihood.ts";
import { delayTable, MOST_TABLE_SAMPLES } from "./delay-table.ts";
import type { MlFit } from "./limits.ts";
import { climbByScoring } from "./scoring.ts";
import { edgeStarts } from "./search.ts";
import type { SampleCovariance } from "./sample-covariance.ts";

const PARAMETERS: Record<Unknown, Parameter> = { delay: "delay", swh: "spreadSquared", sigma0: "snr" };

export const likeliest = (fits: MlFit[]): MlFit =>
  fits.reduce((best, fit) => (fit.cost < best.cost ? fit : best));

/**
 * Gives the fit for samples whose noise is the model's own, Rn + ε·I. Of `sea`, the spread (s, in cells) and the
 * linear echo SNR, only what is not among the unknowns is used.
 */
export function createMlEstimator(
  setup: Setup,
  sea: { spread: number; snr: number },
  unknowns: Unknown[],
): (observed: SampleCovariance) => MlFit {
  const parameters = unknowns.map((unknown) => PARAMETERS[unknown]);
  const known = { spreadSquared: sea.spread ** 2, snr: sea.snr, floor: WHITE_FLOOR, scale: 1 };
  const startsFor = edgeStarts(setup, known, parameters);
  const scoring = (observed: SampleCovariance) => {
    const likelihood = new Likelihood(setup, observed);
    return (start: EchoModel): MlFit => climbByScoring(likelihood, start, parameters);
  };
  const tabulated = parameters.length === 1 && setup.window.samples <= MOST_TABLE_SAMPLES;
  const climberFor = tabulated ? delayTable(setup, known) : scoring;
  return (observed) => likeliest(startsFor(observed.power, observed.pulses).map(climberFor(observed)));
}
