import type { Retracker, Unknown } from "../../scenario/types.ts";
import { type Setup, trueDelays } from "../../scenario/setup.ts";
import { correlatedLags, type Train } from "../../scenario/train.ts";
import { pulseOf } from "../../waveforms/pulse.ts";
import { speckleOf } from "../covariance/speckle.ts";
import type { BoundProblem } from "./cramer-rao.ts";
import { type Fitted, meanOf } from "./curve-fit.ts";
import { fewerDelays, isUnsteady, meanBounds } from "./delay-average.ts";
import { STEPS_A_DELAY, stepsTowardsOne } from "./progress.ts";
import { retrackerNoiseAt } from "./retracker-noise.ts";
import { sarNoiseAt } from "./sar-noise.ts";
import type { SnrCurve } from "./snr-curve.ts";

/** One waveform on one sea. Pulses, q0 and σ0 only scale the answer, so they are not part of it. */
export interface CurveRequest {
  setup: Setup;
  /** s, in cells. */
  spread: number;
  unknowns: Unknown[];
  retrackers: Retracker[];
  /** Absent or null where the pulses are independent. `sar3` then has no curve. */
  train?: Train | null;
}

/**
 * Standard deviations from one pulse against echo SNR, averaged over the true delays; N pulses divide them
 * by √N. A curve is absent where it was not asked for, and null where the samples cannot identify the unknown.
 */
export interface Curves {
  /** In cells. */
  delay: SnrCurve | null;
  /** Of s², in cells². It is finite on a calm sea, where the bound on SWH, c·σ(s²)/s, is not. */
  spreadSquared?: SnrCurve | null;
  /** Of ln σ0. */
  logPower?: SnrCurve | null;
  /** Each retracker's predicted delay noise, in cells. */
  retrackers: Partial<Record<Retracker, SnrCurve | null>>;
  /** The quadrature's estimate of its own largest relative error. */
  relativeError: number;
}

const FURTHER_UNKNOWNS = ["swh", "sigma0"] as const;

/** About the SNR at which the strongest part of the echo meets the noise. */
function kneeOf({ signal, beam }: Setup): number {
  return Math.max(1, beam.decay / 2) / Math.max(1, pulseOf(signal).spectrum(0));
}

/** Curves of the delay's noise, one for each of some retrackers. */
interface NoiseJob {
  retrackers: Retracker[];
  at(delay: number, onStep: () => void): Fitted;
}

function noiseJobs({ setup, spread, retrackers, train = null }: CurveRequest, knee: number): NoiseJob[] {
  const pulseLimited = retrackers.filter((name) => name !== "sar3");
  const jobs: NoiseJob[] = [
    {
      retrackers: pulseLimited,
      at(delay, onStep) {
        const state = { delay, spread };
        return retrackerNoiseAt(setup, state, pulseLimited, knee, speckleOf(setup, state, train, onStep));
      },
    },
    {
      retrackers: retrackers.filter((name) => name === "sar3"),
      at: (delay, onStep) =>
        train
          ? sarNoiseAt({ setup, train, delay, spread }, knee, onStep)
          : { curves: [null], relativeError: 0 },
    },
  ];
  return jobs.filter((job) => job.retrackers.length > 0);
}

/** The mean of a job's curves over the true delays. */
function meanNoise(
  { setup, spread, train }: CurveRequest,
  job: NoiseJob,
  onProgress: (fraction: number) => void,
): Fitted {
  const noiseOver = (delays: number[], from: number, to: number): Fitted[] =>
    delays.map((delay, k) => {
      const report = (fraction: number) => onProgress(from + ((to - from) * (k + fraction)) / delays.length);
      report(0);
      return job.at(delay, stepsTowardsOne(report, STEPS_A_DELAY));
    });
  const all = trueDelays(setup.window);
  const few = train
    ? fewerDelays(setup, spread, job.retrackers.includes("wls3") ? "weighted" : "unweighted")
    : all;
  if (few.length === all.length) return meanOf(noiseOver(all, 0, 1));
  const fits = noiseOver(few, 0, 0.9);
  return meanOf(isUnsteady(fits) ? noiseOver(all, 0.9, 1) : fits);
}

/** A train gathers the echo into fewer channels, where it meets the noise sooner. */
function boundProblem(
  { setup, spread, train }: CurveRequest,
  unknowns: Unknown[],
  knee: number,
): BoundProblem {
  if (!train || correlatedLags(train.heaveRad) === 0) return { setup, spread, unknowns, knee };
  return {
    setup,
    spread,
    unknowns,
    train,
    knee: knee * Math.min(1, Math.max(4 * train.doppler, train.heaveRad)),
  };
}

export function computeCurves(
  request: CurveRequest,
  onProgress: (fraction: number) => void = () => {},
): Curves {
  const { setup, retrackers } = request;
  const knee = kneeOf(setup);
  const unknowns: Unknown[] = [
    "delay",
    ...FURTHER_UNKNOWNS.filter((name) => request.unknowns.includes(name)),
  ];
  const boundsShare = retrackers.length > 0 ? 0.5 : 1;

  const bounds = meanBounds(boundProblem(request, unknowns, knee), (fraction) =>
    onProgress(boundsShare * fraction),
  );
  const curves: Curves = { delay: bounds.curves[0], retrackers: {}, relativeError: bounds.relativeError };
  if (unknowns.includes("swh")) curves.spreadSquared = bounds.curves[unknowns.indexOf("swh")];
  if (unknowns.includes("sigma0")) curves.logPower = bounds.curves[unknowns.indexOf("sigma0")];

  // In the order in which they were asked for.
  for (const retracker of retrackers) curves.retrackers[retracker] = null;
  noiseJobs(request, knee).forEach((job, index, { length }) => {
    const noise = meanNoise(request, job, (fraction) =>
      onProgress(boundsShare + ((1 - boundsShare) * (index + fraction)) / length),
    );
    job.retrackers.forEach((retracker, i) => (curves.retrackers[retracker] = noise.curves[i]));
    curves.relativeError = Math.max(curves.relativeError, noise.relativeError);
  });
  return curves;
}
