/**
 * The predicted noise of `ml` on a train. It takes the pulses as independent, so it does not reach the train's bound.
 * With F one pulse's information, its covariance for each pulse is F⁻¹·K·F⁻¹, where K[a][b] = Σ (1 − |m|/M)·
 * tr(Mₐ·R_m·M_b·R_m) over |m| < M and Mₐ = R⁻¹·∂ₐR·R⁻¹. The term of m = 0 is F itself.
 */
import { mean, sum } from "d3-array";
import { inverseCholeskyFactor, transposedTimes } from "../../numerics/kernels/dense.ts";
import type { Setup } from "../../scenario/setup.ts";
import type { Train } from "../../scenario/train.ts";
import type { Unknown } from "../../scenario/types.ts";
import { integralOf, samplerOf } from "../covariance/integrals.ts";
import { lookNodes } from "../covariance/look-nodes.ts";
import { blocksOf } from "../covariance/look-sums.ts";
import { forEachLag, speckleLags } from "../covariance/speckle.ts";
import { ringsFor, type TrainEcho } from "../covariance/train-echo.ts";
import { fewerDelays } from "./delay-average.ts";
import { identify } from "./identify.ts";
import { STEPS_A_DELAY, stepsTowardsOne } from "./progress.ts";

/** One pulse's standard deviation of an unknown: in cells, of s², or of ln σ0. */
export interface MlStd {
  inTrain: number;
  /** Were the pulses independent. */
  independent: number;
}

function traceOfProduct(a: Float64Array, b: Float64Array, size: number): number {
  let trace = 0;
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) trace += a[i * size + j] * b[j * size + i];
  return trace;
}

/** At one true delay. `unknowns` are in the order delay, swh, sigma0; null for one that is not identifiable. */
export function mlNoiseAt(
  echo: TrainEcho,
  snr: number,
  unknowns: Unknown[],
  onStep = () => {},
): (MlStd | null)[] {
  const { setup, train } = echo;
  const integral = integralOf(setup, "whitened");
  const { layout } = integral;
  const size = layout.rowLength;
  const { value, derivatives } = integral.echo(setup.beam, echo, ["delay", "spreadSquared"]);
  const slopes = unknowns.map((name) =>
    ({ delay: derivatives[0], swh: derivatives[1], sigma0: value })[name].map((entry) => snr * entry),
  );
  const covariance = value.map((entry, i) => snr * entry + Number(i % (size + 1) === 0));
  const factor = inverseCholeskyFactor(covariance, size);
  if (!factor) throw new Error("The echo's covariance could not be factorised.");
  const inverse = transposedTimes(factor, factor, size);
  const forms = slopes.map((slope) => transposedTimes(transposedTimes(slope, inverse, size), inverse, size));
  const information = forms.flatMap((form) => slopes.map((slope) => traceOfProduct(form, slope, size)));

  // A row of F⁻¹ turns the forms into that of one unknown's error.
  const errors = unknowns.map((_, a) => {
    const row = identify(information, a)?.row;
    if (!row) return null;
    const form = value.map((_, i) => sum(row, (share, b) => share * forms[b][i]));
    return { form, own: row[a], added: 0 };
  });
  const rings = ringsFor(echo, speckleLags(train));
  const nodes = lookNodes(samplerOf(setup), rings, echo.delay, 1);
  const blocks = blocksOf(layout, nodes.positions);
  forEachLag(train, { rings, nodes, layout, blocks }, onStep, (lagged, lagFactor) => {
    for (const error of errors.filter((one) => one !== null)) {
      const product = transposedTimes(error.form, lagged, size);
      error.added += lagFactor * snr ** 2 * traceOfProduct(product, product, size);
    }
  });
  return errors.map(
    (error) => error && { inTrain: Math.sqrt(error.own + error.added), independent: Math.sqrt(error.own) },
  );
}

export interface MlNoiseRequest {
  setup: Setup;
  train: Train;
  spread: number;
  snr: number;
  unknowns: Unknown[];
}

/** The standard deviations in a train, averaged over the true delays. */
export function mlNoise(
  { snr, unknowns, ...echo }: MlNoiseRequest,
  onProgress: (fraction: number) => void,
): Partial<Record<Unknown, number | null>> {
  const delays = fewerDelays(echo.setup, echo.spread);
  const onStep = stepsTowardsOne(onProgress, STEPS_A_DELAY * delays.length);
  const byDelay = delays.map((delay) => mlNoiseAt({ ...echo, delay }, snr, unknowns, onStep));
  return Object.fromEntries(
    unknowns.map((name, a) => [
      name,
      byDelay.every((stds) => stds[a]) ? mean(byDelay, (stds) => stds[a]?.inTrain) : null,
    ]),
  );
}
