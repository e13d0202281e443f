/** The reported bound: the mean over the true delays, with the checks that let shortcuts be trusted. */
import { sampleTimes, type Setup, trueDelays } from "../../scenario/setup.ts";
import { pulseOf } from "../../waveforms/pulse.ts";
import { type BoundProblem, type Bounds, boundsAt, type Method, usualMethod } from "./cramer-rao.ts";
import { differenceOf, type Fitted, meanOf } from "./curve-fit.ts";
import { trainBoundsAt } from "./doppler-channels.ts";
import { STEPS_A_DELAY, stepsTowardsOne } from "./progress.ts";

/** Two delays stand for all where their bounds differ by less than this. The error is of the fourth order. */
const STEADY_WITHIN = 2e-2;
/** Below this share of information left, small errors are magnified enough to be worth measuring. */
const DELICATE_SHARE = 1e-4;
/** What the quadrature and the two-point rule usually cost, which the series' own tail does not show. */
const USUAL_ERROR = 2e-5;

/**
 * Whether the bound is free of any ripple with the sample spacing, so that it can only drift as the echo moves in
 * the window. Either nothing is aliased, or the waves smooth the edge over several samples.
 */
function driftsSmoothly({ setup, spread, train }: BoundProblem): boolean {
  const { oversampling } = setup.window;
  const band = 2 * pulseOf(setup.signal).bandEdge;
  // A band that just fills the sampling rate ripples a little at the window's ends. A train's channels average that.
  return (train ? band <= oversampling : band < 0.8 * oversampling) || spread * oversampling >= 2;
}

/** The two-point Gauss rule for the mean over `delays`: exact for a cubic. */
function gaussPair(delays: number[]): number[] {
  const mean = (delays[0] + delays[delays.length - 1]) / 2;
  const deviation = Math.sqrt(delays.reduce((sum, delay) => sum + (delay - mean) ** 2, 0) / delays.length);
  return [mean - deviation, mean + deviation];
}

/**
 * Under waves of this many samples, a result's ripple with the sample spacing has no harmonic but the first. An estimator
 * that weights the samples leans on the foot of the edge, which is sharper than the edge as a whole.
 */
const RIPPLE_SAMPLES = { weighted: 3, unweighted: 2 };

/**
 * Fewer delays with the same mean as the true ones, for a train, whose every delay is slow. n evenly spaced delays
 * cancel a ripple's harmonics below the nth, and the waves smooth away those above.
 */
export function fewerDelays(
  { window }: Setup,
  spread: number,
  fit: keyof typeof RIPPLE_SAMPLES = "weighted",
): number[] {
  const enough = Math.max(2, Math.ceil(RIPPLE_SAMPLES[fit] / (spread * window.oversampling)));
  return trueDelays({ ...window, delayOffsets: Math.min(window.delayOffsets, enough) });
}

/** In cycles of the band, beyond the waves' reach. With this much window about the edge, the drift is a straight line. */
const AMPLE_BEFORE = 20;
const AMPLE_AFTER = 56;

/** Whether the middle delay stands for all: nothing is aliased, the waves span a cycle, and the window's ends are far. */
function driftsEvenly({ setup: { window, signal }, spread }: BoundProblem): boolean {
  const times = sampleTimes(window, 0);
  const band = 2 * pulseOf(signal).bandEdge;
  const cyclesIn = (cells: number): number => Math.min(band, 1) * (cells - 4 * spread);
  return (
    band <= window.oversampling &&
    // Where the band's edges meet their aliases, a ripple shows at the highest SNRs under slightly higher waves still.
    Math.min(band, 1) * spread >= (band < 0.85 * window.oversampling ? 1 : 1.3) &&
    cyclesIn(-times[0]) >= AMPLE_BEFORE &&
    cyclesIn(times[times.length - 1]) >= AMPLE_AFTER
  );
}

function firstDelays(problem: BoundProblem, all: number[]): number[] {
  if (problem.train && driftsEvenly(problem)) return trueDelays({ ...problem.setup.window, delayOffsets: 1 });
  if (all.length > 2 && driftsSmoothly(problem)) return gaussPair(all);
  return problem.train ? fewerDelays(problem.setup, problem.spread) : all;
}

/** Whether results at fewer delays differ too much to stand for all. Their error falls as their count squared. */
export const isUnsteady = (fits: Fitted[]): boolean =>
  fits.some((fit) => differenceOf(fits[0], fit) > STEADY_WITHIN * (fits.length / 2) ** 2);

/**
 * An echo far shorter than a cell is nearly a point, and its derivative by s² is what is left when terms of the
 * size 1/length² cancel. Rounding of the nodes' positions then shows, up to this much.
 */
function roundingError({ setup, spread, unknowns }: BoundProblem): number {
  const length = Math.max(spread, 1 / setup.beam.decay);
  return unknowns.includes("swh") ? Math.min(1, 1e-17 / length ** 3) : 0;
}

export function meanBounds(problem: BoundProblem, onProgress: (fraction: number) => void): Fitted {
  let done = 0;
  /** Takes `share` of the progress that is left. */
  const boundsOver = (delays: number[], method: Method, share: number): Bounds[] => {
    if (problem.train) {
      const start = done;
      done += (1 - done) * share;
      const onStep = stepsTowardsOne(
        (fraction) => onProgress(start + (done - start) * fraction),
        STEPS_A_DELAY * delays.length,
      );
      return trainBoundsAt(problem, problem.train, delays, method, onStep);
    }
    const step = ((1 - done) * share) / delays.length;
    return delays.map((delay) => {
      const bounds = boundsAt(problem, delay, method, (fraction) => onProgress(done + step * fraction));
      onProgress((done += step));
      return bounds;
    });
  };

  const all = trueDelays(problem.setup.window);
  let method = usualMethod(problem);
  let delays = firstDelays(problem, all);
  let bounds = boundsOver(delays, method, 0.9);
  const delicate = bounds.some(({ leastShare }) => leastShare < DELICATE_SHARE);
  if (delicate && method.banded) {
    // Whitening first keeps more digits.
    method = { ...method, banded: false };
    bounds = boundsOver(delays, method, 0.9);
  }
  if (delays.length < all.length && isUnsteady(bounds)) {
    delays = all;
    bounds = boundsOver(delays, method, 0.9);
  }
  const mean = meanOf(bounds);
  const errors = [USUAL_ERROR, mean.relativeError, roundingError(problem)];

  // The quadrature is tuned on the built-in kinds. An import may hold anything, so it is checked against a finer one.
  if (delicate || "scaling" in problem.setup.signal.shape) {
    // A train has only as many channels as the mean over its delays needs, so one delay alone is less accurate.
    const count = problem.train ? delays.length : 1;
    const finer = boundsOver(delays.slice(0, count), { ...method, fineness: 2 }, 1);
    errors.push(2 * (count > 1 ? differenceOf(mean, meanOf(finer)) : differenceOf(bounds[0], finer[0])));
  }
  return { curves: mean.curves, relativeError: Math.max(...errors) };
}
