/**
 * The speckle of a mean power when pulses are correlated. With R_m = k·A_m for pulses m apart in a burst of M, the
 * mean powers of N pulses have the covariance C[i][j] = Σ (1 − |m|/M)·R_m[i][j]²/N over |m| < M.
 */
import { squaredForms } from "../../numerics/kernels/dense.ts";
import type { Setup } from "../../scenario/setup.ts";
import type { Train } from "../../scenario/train.ts";
import { inBatches, lagLooks } from "../sea/looks.ts";
import type { Rings } from "../sea/rings.ts";
import { echoCovariance, echoPower, type EchoState, noiseCovariance } from "./echo.ts";
import { samplerOf } from "./integrals.ts";
import type { Layout } from "./layouts.ts";
import { type LookNodes, lookNodes } from "./look-nodes.ts";
import { type Block, blocksOf, plainLayout, sumsOver } from "./look-sums.ts";
import { noiseByLag } from "./noise.ts";
import { ringsFor, type TrainEcho } from "./train-echo.ts";

/** Once the heave has turned the phase this far, all further lags add under 1e-5 to a sum of squares. */
const SQUARES_END_RAD = 3.2;

/** The longest lag that adds to the speckle. */
export const speckleLags = ({ heaveRad, burstPulses }: Train): number =>
  Math.min(Math.floor(SQUARES_END_RAD / heaveRad), burstPulses - 1);

/** No mean over a train's `pulses` is noisier than one over this many independent ones: the heave alone sees to that. */
export function leastEffectivePulses(train: Train, pulses: number): number {
  let sum = 1;
  for (let lag = speckleLags(train); lag > 0; lag--)
    sum += 2 * (1 - lag / train.burstPulses) * Math.exp(-((lag * train.heaveRad) ** 2));
  return Math.max(1, pulses / sum);
}

interface LagSums {
  rings: Rings;
  nodes: LookNodes;
  layout: Pick<Layout, "length" | "add">;
  blocks: Block[];
}

/** Calls `visit` with A_m for each m from 1, and with its factor 2·(1 − m/M) in a sum over both signs of m. */
export function forEachLag(
  train: Train,
  { rings, nodes, layout, blocks }: LagSums,
  onStep: () => void,
  visit: (covariance: Float64Array, factor: number) => void,
): void {
  const all = Array.from({ length: speckleLags(train) }, (_, i) => i + 1);
  for (const lags of inBatches(all, rings, nodes.positions.length)) {
    nodes.weights(lagLooks(rings, lags, onStep), onStep).forEach(([weights], i) => {
      visit(sumsOver(layout, blocks, [weights], onStep)[0], 2 * (1 - lags[i] / train.burstPulses));
    });
  }
}

/** What the lags other than 0 add to N·C, over k²: the whole matrix or its diagonal. */
function addedSpeckle(echo: TrainEcho, part: "whole" | "diagonal", onStep: () => void) {
  const sampler = samplerOf(echo.setup);
  const plain = plainLayout(sampler);
  const layout = part === "whole" ? plain : plain.diagonal;
  const rings = ringsFor(echo, speckleLags(echo.train));
  const nodes = lookNodes(sampler, rings, echo.delay, 1);
  const sum = new Float64Array(layout.length);
  const blocks = blocksOf(plain, nodes.positions);
  forEachLag(echo.train, { rings, nodes, layout, blocks }, onStep, (covariance, factor) => {
    for (let i = 0; i < sum.length; i++) sum[i] += factor * covariance[i] * covariance[i];
  });
  return { added: part === "whole" ? plain.toDense(sum) : sum, relativeError: rings.relativeError };
}

/** hᵀ·matrix·h. */
export function quadraticForm(matrix: Float64Array, h: Float64Array): number {
  let total = 0;
  for (let i = 0; i < h.length; i++) {
    let sum = 0;
    for (let j = 0; j < h.length; j++) sum += matrix[i * h.length + j] * h[j];
    total += h[i] * sum;
  }
  return total;
}

export interface Speckle {
  /** For each SNR and its vector h: the variance of Σ h[i]·(mean power of gate i), times the number of pulses. */
  variances(snrs: number[], vectors: Float64Array[]): number[];
  relativeError: number;
}

/** Without a train, the pulses are independent. */
export function speckleOf(setup: Setup, state: EchoState, train: Train | null, onStep = () => {}): Speckle {
  const echo = echoCovariance(setup, state).value;
  const noise = noiseCovariance(setup);
  const independent: Speckle["variances"] = (snrs, vectors) => squaredForms(echo, noise, snrs, vectors);
  if (!train || speckleLags(train) === 0) return { variances: independent, relativeError: 0 };
  const { added, relativeError } = addedSpeckle({ setup, train, ...state }, "whole", onStep);
  return {
    variances: (snrs, vectors) =>
      independent(snrs, vectors).map((own, i) => own + snrs[i] ** 2 * quadraticForm(added, vectors[i])),
    relativeError,
  };
}

/** At each gate, how many independent pulses would leave as little speckle as the train's `pulses` do. */
export function effectivePulses(
  echo: TrainEcho,
  snr: number,
  pulses: number,
  onStep = () => {},
): Float64Array {
  const [noise] = noiseByLag(samplerOf(echo.setup));
  const { added } = addedSpeckle(echo, "diagonal", onStep);
  return echoPower(echo.setup, echo).value.map(
    (power, i) => pulses / (1 + added[i] / (power + noise / snr) ** 2),
  );
}
