/** What the search lowers: the mean over the seas of ln σ, as a function of the powers at a spectrum's points. */
import { WHITE_FLOOR } from "../../constants.ts";
import { dot } from "../../numerics/lists.ts";
import { Recent } from "../../numerics/recent.ts";
import { type Beam, trueDelays, type Window } from "../../scenario/setup.ts";
import type { Train } from "../../scenario/train.ts";
import type { Unknown } from "../../scenario/types.ts";
import { HAMMING_LEVEL, HAMMING_RIPPLE } from "../../waveforms/hamming.ts";
import { channelsOf, samplerFor } from "./channels.ts";
import { delayVariance, type Seen } from "./gradient.ts";
import { latticeOf } from "./lattice.ts";
import type { Reach } from "./space.ts";
import { BAND_EDGE, pulsesOfPoints } from "./spectrum.ts";

/** All that the bound depends on but the spectrum, in the engine's units. */
export interface Goal extends Reach {
  beam: Beam;
  window: Window;
  hamming: boolean;
  unknowns: Unknown[];
  /** The linear echo SNR. */
  snr: number;
  /** Their shares add up to 1. */
  seas: { spread: number; train: Train | null; share: number }[];
}

export interface Evaluation {
  /** With σ in cells, for one pulse. Infinity where the delay cannot be identified. */
  value: number;
  /** By the powers. */
  gradient: number[];
}

export type Objective = (powers: number[], withGradient?: boolean) => Evaluation;

/** The lattice and the seas on it, which serve any spectrum. */
function seasOf(goal: Goal, onStep: () => void) {
  const { beam, window } = goal;
  const edge = Math.min(goal.cutoff, goal.top);
  const tailEdge = Math.min(edge, BAND_EDGE);
  const lattice = latticeOf(window, edge, tailEdge);
  const sampler = samplerFor(window, edge, tailEdge);
  const terms = goal.unknowns.includes("swh") ? 3 : 2;
  const seas = goal.seas.map(({ share, ...sea }) => ({
    share,
    byDelay: trueDelays(window).map((delay) =>
      channelsOf(sampler, lattice, { ...sea, beam, delay, terms }, onStep),
    ),
  }));

  // ρ is even, and most lags come many times. `places` says which of them each sample sees of each point.
  const lags = new Map<number, number>();
  const placeOf = (lag: number): number => lags.get(lag) ?? lags.set(lag, lags.size).size - 1;
  const places = new Int32Array(lattice.points.length * window.samples);
  lattice.points.forEach((point, k) => {
    for (let i = 0; i < window.samples; i++)
      places[k * window.samples + i] = placeOf(
        Math.abs((i - window.leadingEdgeSample) * lattice.perSample - point),
      );
  });
  return { seas, places, times: [...lags.keys()].map((lag) => lag / lattice.perCell) };
}

const known = new Recent<ReturnType<typeof seasOf>>(2);

/** Each taper of the receiver is a copy of the pulse one cell to either side. */
function pulsesBehind(
  tapers: number,
  frequencies: number[],
  cutoff: number,
  times: number[],
): Float64Array[] {
  if (tapers === 0) return pulsesOfPoints(frequencies, cutoff, times);
  const [early, own, late] = [-1, 0, 1].map((shift) =>
    pulsesBehind(
      tapers - 1,
      frequencies,
      cutoff,
      times.map((time) => time + shift),
    ),
  );
  return own.map((pulse, i) =>
    pulse.map((value, k) => HAMMING_LEVEL * value + (HAMMING_RIPPLE / 2) * (early[i][k] + late[i][k])),
  );
}

function combined(parts: Float64Array[], powers: number[]): Float64Array {
  const sum = new Float64Array(parts[0].length);
  parts.forEach((part, i) => {
    for (let k = 0; k < sum.length; k++) sum[k] += powers[i] * part[k];
  });
  return sum;
}

/** The receiver's cutoff must be among the `frequencies`, or beyond them. */
export function objectiveOf(goal: Goal, frequencies: number[], onStep = () => {}): Objective {
  const { window, cutoff, hamming, snr } = goal;
  const { seas, places, times } = known.get(JSON.stringify(goal), () => seasOf(goal, onStep));
  const noiseLags = Array.from({ length: window.samples }, (_, lag) => lag / window.oversampling);
  const pulses = pulsesBehind(hamming ? 1 : 0, frequencies, cutoff, times);
  const noises = pulsesBehind(hamming ? 2 : 0, frequencies, cutoff, noiseLags);
  const level = { snr, sigma0Unknown: goal.unknowns.includes("sigma0") };
  const blank = (): Seen => ({
    rows: new Float64Array(places.length),
    noise: new Float64Array(window.samples),
  });

  return (powers, withGradient = true) => {
    const pulse = combined(pulses, powers);
    const seen = { rows: new Float64Array(places.length), noise: combined(noises, powers) };
    for (let i = 0; i < places.length; i++) seen.rows[i] = pulse[places[i]];
    seen.noise[0] += WHITE_FLOOR;

    let value = 0;
    const gradient = powers.map(() => 0);
    for (const { share, byDelay } of seas) {
      let sum = 0;
      const slope = blank();
      for (const channels of byDelay) {
        const variance = delayVariance(channels, seen, level, onStep);
        if (!variance) return { value: Infinity, gradient };
        const std = Math.sqrt(variance.value);
        sum += std;
        if (withGradient) variance.addGradient(slope, 1 / (2 * std));
      }
      value += share * Math.log(sum / byDelay.length);
      const byLag = new Float64Array(times.length);
      for (let i = 0; i < places.length; i++) byLag[places[i]] += slope.rows[i];
      powers.forEach(
        (_, i) => (gradient[i] += (share * (dot(byLag, pulses[i]) + dot(slope.noise, noises[i]))) / sum),
      );
    }
    return { value, gradient };
  };
}
