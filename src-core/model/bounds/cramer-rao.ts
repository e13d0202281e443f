/**
 * The Cramér–Rao bound (7), (8) for one pulse. I and Q are independent zero-mean Gaussian vectors with the
 * covariance R = k·A + Rn + ε·I, so F[a][b] = tr(R⁻¹·∂aR·R⁻¹·∂bR). The noise level, the mispointing and whatever
 * is not among the unknowns are taken as known.
 */
import { sum } from "d3-array";
import { integralOf, samplerOf } from "../covariance/integrals.ts";
import { bandWidth } from "../covariance/layouts.ts";
import { bandNoise, noiseByLag } from "../covariance/noise.ts";
import type { Sampler } from "../covariance/panels.ts";
import type { EchoParameter, EchoState, SeaIntegral } from "../covariance/sea-integral.ts";
import { type Part, partsOf } from "../covariance/stretches.ts";
import { bandedTraces, denseTraces, type Traces } from "../../numerics/kernels/traces.ts";
import type { Unknown } from "../../scenario/types.ts";
import type { Setup } from "../../scenario/setup.ts";
import type { Train } from "../../scenario/train.ts";
import { fitCurves, type Fitted } from "./curve-fit.ts";
import { identify } from "./identify.ts";

export interface BoundProblem {
  setup: Setup;
  spread: number;
  /** In the order delay, swh, sigma0. */
  unknowns: Unknown[];
  knee: number;
  /** Absent where the pulses are independent. */
  train?: Train;
}

export interface Method {
  banded: boolean;
  fineness: number;
  /** Lets a long dense window be taken in stretches (covariance/stretches.ts), with borders this many times the usual. */
  borderScale?: number;
}

export interface Bounds extends Fitted {
  /** The least share of its information that an identifiable unknown keeps. Errors grow as it shrinks. */
  leastShare: number;
}

/** Under this spread, in cells, the derivative by s² is a difference of large terms. */
const CANCELLING_SPREAD = 0.02;

/** By Gershgorin's theorem, no direction then has under a hundredth of a sample's noise. */
function isNearlyWhite(sampler: Sampler): boolean {
  const [own, ...others] = noiseByLag(sampler);
  return 2 * sum(others, Math.abs) < 0.99 * own;
}

export function usualMethod({ setup, spread, unknowns, train }: BoundProblem): Method {
  // The costs are about 25·traces·n·width² for a band and 2·n³ for a dense matrix.
  const traces = (unknowns.length * (unknowns.length + 1)) / 2;
  const cheaper = 12 * traces * bandWidth(samplerOf(setup)) ** 2 < setup.window.samples ** 2;
  // A band matrix is summed before the noise is whitened, and whitening magnifies its rounding by up to 1/ε.
  const cancels = unknowns.includes("swh") && spread < CANCELLING_SPREAD;
  // A train's many channels make it worth asking whether this noise magnifies anything.
  const harmless = train !== undefined && isNearlyWhite(samplerOf(setup));
  return { banded: cheaper && (!cancels || harmless), fineness: 1, borderScale: train ? undefined : 1 };
}

const partsFor = ({ setup, spread }: BoundProblem, { banded, fineness, borderScale }: Method): Part[] =>
  borderScale && !banded ? partsOf(setup, spread, borderScale, fineness) : [];

export const isInStretches = (problem: BoundProblem, method: Method): boolean =>
  partsFor(problem, method).length > 0;

function tracesOf(
  problem: BoundProblem,
  state: EchoState,
  method: Method,
  onProgress: (fraction: number) => void,
): Traces {
  const { setup, unknowns } = problem;
  const parameters: EchoParameter[] = unknowns.includes("swh") ? ["delay", "spreadSquared"] : ["delay"];

  function tracesFrom(integral: SeaIntegral, report: (fraction: number) => void): Traces {
    let steps = 0;
    const { value, derivatives } = integral.echo(setup.beam, state, parameters, () =>
      report(0.5 - 2 / (4 + ++steps)),
    );
    // R depends on ln σ0 through k alone.
    if (unknowns.includes("sigma0")) derivatives.push(value);
    const { rowLength } = integral.layout;
    return method.banded
      ? bandedTraces(value, derivatives, bandNoise(samplerOf(setup), rowLength - 1), rowLength - 1)
      : denseTraces(value, derivatives, rowLength, (done) => report(0.5 + done / 2));
  }

  const parts = partsFor(problem, method);
  if (parts.length === 0)
    return tracesFrom(integralOf(setup, method.banded ? "band" : "whitened", method.fineness), onProgress);
  const each = parts.map(({ integral }, i) =>
    tracesFrom(integral, (done) => onProgress((i + done) / parts.length)),
  );
  return (snrs) => {
    const terms = each.map((traces) => traces(snrs));
    return terms[0].map((matrix, k) =>
      matrix.map((_, entry) => parts.reduce((total, { sign }, i) => total + sign * terms[i][k][entry], 0)),
    );
  };
}

/** A curve for each unknown, at one true delay. */
export function boundsAt(
  problem: BoundProblem,
  delay: number,
  method: Method,
  onProgress: (fraction: number) => void,
): Bounds {
  return boundsFrom(problem, tracesOf(problem, { delay, spread: problem.spread }, method, onProgress));
}

/** `tolerance` is that of the series, where it need not be the usual. */
export function boundsFrom(problem: BoundProblem, traces: Traces, tolerance?: number): Bounds {
  let leastShare = 1;
  // The traces are F/k², so their inverse gives (σ·k)².
  const fitted = fitCurves(
    problem.knee,
    (snrs) =>
      traces(snrs).map((information) =>
        problem.unknowns.map((_, index) => {
          const found = identify(information, index);
          if (!found) return null;
          leastShare = Math.min(leastShare, found.share);
          return Math.sqrt(found.row[index]);
        }),
      ),
    tolerance,
  );
  return { ...fitted, leastShare };
}
