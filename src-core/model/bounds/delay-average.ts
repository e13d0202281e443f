/** The reported bound: the mean over the true delays, with the checks that let shortcuts be trusted. */
import { findRoot } from "../../numerics/roots.ts";
import { sampleTimes, type Setup, trueDelays } from "../../scenario/setup.ts";
import { pulseOf } from "../../waveforms/pulse.ts";
import {
  type BoundProblem,
  type Bounds,
  boundsAt,
  isInStretches,
  type Method,
  usualMethod,
} from "./cramer-rao.ts";
import { differenceOf, type Fitted, meanOf } from "./curve-fit.ts";
import { trainBoundsAt } from "./doppler-channels.ts";
import { STEPS_A_DELAY, stepsTowardsOne } from "./progress.ts";

/** Two delays stand for all where their bounds differ by less than this. The error is of the fourth order. */
const STEADY_WITHIN = 2e-2;
/** Below this share of information left, small errors are magnified enough to be worth measuring. */
const DELICATE_SHARE = 1e-4;
/** What the quadrature and the two-point rule usually cost, which the series' own tail does not show. */
const USUAL_ERROR = 2e-5;
/** A window is taken in stretches only if two ways of cutting it agree so well that USUAL_ERROR covers them. */
const STRETCHES_AGREE_WITHIN = USUAL_ERROR / 10;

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

/** Delays whose results stand for those at all the true delays. */
interface Rule {
  delays: number[];
  /** Absent where they are equal. */
  weights?: number[];
  /** From the results. Infinite where they differ too much; 0 where USUAL_ERROR covers it. */
  errorOf(fits: Fitted[]): number;
}

const evenRule = (delays: number[]): Rule => ({
  delays,
  errorOf: (fits) => (isUnsteady(fits) ? Infinity : 0),
});

function momentsOf(delays: number[]): { mean: number; deviation: number } {
  const mean = (delays[0] + delays[delays.length - 1]) / 2;
  const variance = delays.reduce((sum, delay) => sum + (delay - mean) ** 2, 0) / delays.length;
  return { mean, deviation: Math.sqrt(variance) };
}

/** The two-point Gauss rule for the mean over `delays`: exact for a cubic. */
function gaussPair(delays: number[]): Rule {
  const { mean, deviation } = momentsOf(delays);
  return evenRule([mean - deviation, mean + deviation]);
}

/** The error of `rippleTriple`, over the range of its three results. Random windows of 32 samples and up reach 0.0045. */
const TRIPLE_ERROR_SHARE = 5e-3;

/**
 * A band that just fills the sampling rate is not aliased, but its tails meet the window's ends with a phase that turns
 * once a sample. These three delays give the mean over `delays` exactly for a cubic plus a sinusoid of that period.
 */
function rippleTriple(delays: number[], oversampling: number): Rule {
  const { mean, deviation } = momentsOf(delays);
  // The outer weights give the right variance, and the gap makes the cosine's mean zero.
  const outerAt = (gap: number): number => (deviation / gap) ** 2;
  const meanCosine = (gap: number): number =>
    1 - outerAt(gap) * (1 - Math.cos(2 * Math.PI * gap * oversampling));
  const gap = findRoot(meanCosine, deviation, 0.5 / oversampling, 1e-12);
  return {
    delays: [mean - gap, mean, mean + gap],
    weights: [outerAt(gap) / 2, 1 - outerAt(gap), outerAt(gap) / 2],
    errorOf(fits) {
      const range = Math.max(...fits.map((fit, i) => differenceOf(fit, fits[(i + 1) % 3])));
      return range > STEADY_WITHIN ? Infinity : TRIPLE_ERROR_SHARE * range;
    },
  };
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

function firstRule(problem: BoundProblem, all: number[]): Rule {
  const { setup, spread, train } = problem;
  const { oversampling } = setup.window;
  if (train && driftsEvenly(problem)) return evenRule(trueDelays({ ...setup.window, delayOffsets: 1 }));
  if (all.length > 2 && driftsSmoothly(problem)) return gaussPair(all);
  if (train) return evenRule(fewerDelays(setup, spread));
  const unaliased = 2 * pulseOf(setup.signal).bandEdge <= oversampling;
  return all.length > 3 && unaliased ? rippleTriple(all, oversampling) : evenRule(all);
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
  const rule = firstRule(problem, all);
  let { delays, weights } = rule;
  let bounds = boundsOver(delays, method, 0.9);
  const delicate = bounds.some(({ leastShare }) => leastShare < DELICATE_SHARE);
  if (delicate && method.banded) {
    // Whitening first keeps more digits.
    method = { ...method, banded: false };
    bounds = boundsOver(delays, method, 0.9);
  }
  if (isInStretches(problem, method)) {
    const [other] = boundsOver([delays[0]], { ...method, borderScale: 1.5 }, 0.5);
    if (differenceOf(bounds[0], other) > STRETCHES_AGREE_WITHIN) {
      method = { ...method, borderScale: undefined };
      bounds = boundsOver(delays, method, 0.9);
    }
  }
  let ruleError = delays.length < all.length ? rule.errorOf(bounds) : 0;
  if (ruleError === Infinity) {
    [delays, weights, ruleError] = [all, undefined, 0];
    bounds = boundsOver(delays, method, 0.9);
  }
  const mean = meanOf(bounds, weights);
  const errors = [USUAL_ERROR, ruleError, mean.relativeError, roundingError(problem)];

  // The quadrature is tuned on the built-in kinds. An import may hold anything, so it is checked against a finer one.
  const isImport = "scaling" in problem.setup.signal.shape;
  if (problem.train && delicate) {
    // A train has only as many channels as the mean over its delays needs, so one delay alone is less accurate.
    errors.push(2 * differenceOf(mean, meanOf(boundsOver(delays, { ...method, fineness: 2 }, 1))));
  } else if (problem.train && isImport) {
    // The pulse is as rough for one echo as for a train, which would take twice as long again as the bound did.
    errors.push(meanBounds({ ...problem, train: undefined }, () => onProgress(done)).relativeError);
  } else if (delicate || isImport) {
    errors.push(2 * differenceOf(bounds[0], boundsOver([delays[0]], { ...method, fineness: 2 }, 1)[0]));
  }
  return { curves: mean.curves, relativeError: Math.max(...errors) };
}
