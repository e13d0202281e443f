/**
 * Finds where to start climbing the likelihood. It tries the edge at every place in the window, and every sea
 * that is allowed, on the samples' powers alone: that costs little, and comes within a sample or so of the top.
 */
import { echoPower } from "../covariance/echo.ts";
import type { Setup, Window } from "../../scenario/setup.ts";
import { noiseCorrelation } from "../../waveforms/hamming.ts";
import { pulseOf } from "../../waveforms/pulse.ts";
import type { EchoModel, Parameter } from "./likelihood.ts";
import { limitsOf, OVERHANG_SAMPLES } from "./limits.ts";

const STEPS_PER_CELL = 2;
const MOST_STARTS = 3;

/** A rival place is climbed too if its log-likelihood is within this of the best. Only weak echoes have rivals. */
const RIVAL_MARGIN = 3;

const stepsPerSample = ({ oversampling }: Window): number => Math.ceil(STEPS_PER_CELL / oversampling);

/** The distance between the places that are tried, in cells. */
export const searchStep = (window: Window): number => 1 / (window.oversampling * stepsPerSample(window));

/** Spreads from a nearly calm sea to one that fills the window, each twice the last. */
function spreadLadder({ samples, oversampling }: Window): number[] {
  const spreads = [0.5];
  while (8 * spreads[spreads.length - 1] < samples / oversampling)
    spreads.push(2 * spreads[spreads.length - 1]);
  return spreads;
}

/** Gives the starts for an echo's mean power. `model` holds what is known; its values for the unknowns are ignored. */
export function edgeStarts(
  setup: Setup,
  model: Omit<EchoModel, "delay">,
  unknowns: Parameter[],
): (power: Float64Array, pulses: number) => EchoModel[] {
  const { window } = setup;
  const { samples } = window;
  const [stride, step, limits] = [stepsPerSample(window), searchStep(window), limitsOf(window)];
  const places = (samples - 1 + 2 * OVERHANG_SAMPLES) * stride - 1;
  const noise = noiseCorrelation(pulseOf(setup.signal), 0) + model.floor;
  const fitsSnr = unknowns.includes("snr");

  // With the edge at place p, sample i lies at item i·stride + places − 1 − p of a shape.
  const earliest = OVERHANG_SAMPLES * stride - places;
  const times = Array.from({ length: places + (samples - 1) * stride }, (_, j) => (earliest + j) * step);
  const spreads = unknowns.includes("spreadSquared")
    ? spreadLadder(window)
    : [Math.sqrt(model.spreadSquared)];
  const shapes = spreads.map((spread) => echoPower(setup, { delay: 0, spread }, [], times).value);

  function snrFor(power: Float64Array, shape: Float64Array, offset: number): number {
    let [match, norm] = [0, 0];
    for (let i = 0; i < samples; i++) {
      match += (power[i] - noise) * shape[offset + i * stride];
      norm += shape[offset + i * stride] ** 2;
    }
    return Math.min(Math.max(match / norm || 0, 10 * limits.snr.min), limits.snr.max);
  }

  function bestAt(power: Float64Array, place: number): { cost: number; start: EchoModel } {
    const offset = places - 1 - place;
    let best = { cost: Infinity, spread: spreads[0], snr: model.snr };
    shapes.forEach((shape, sea) => {
      const snr = fitsSnr ? snrFor(power, shape, offset) : model.snr;
      // The cost of independent samples. One logarithm serves for eight of them.
      let [cost, product] = [0, 1];
      for (let i = 0; i < samples; i++) {
        const expected = noise + snr * shape[offset + i * stride];
        cost += power[i] / expected;
        product *= expected;
        if (i % 8 === 7 || i === samples - 1) {
          cost += Math.log(product);
          product = 1;
        }
      }
      if (cost < best.cost) best = { cost, spread: spreads[sea], snr };
    });
    const delay = limits.delay.min + (place + 1) * step;
    return { cost: best.cost, start: { ...model, delay, spreadSquared: best.spread ** 2, snr: best.snr } };
  }

  return (power, pulses) => {
    const tried = Array.from({ length: places }, (_, place) => bestAt(power, place));
    const dips = tried
      .filter(
        ({ cost }, p) =>
          (p === 0 || cost <= tried[p - 1].cost) && (p === places - 1 || cost < tried[p + 1].cost),
      )
      .sort((a, b) => a.cost - b.cost);
    // Oversampled samples are not independent, so this cost overstates every difference.
    const margin = (RIVAL_MARGIN * Math.max(1, window.oversampling)) / pulses;
    return dips
      .slice(0, MOST_STARTS)
      .filter(({ cost }) => cost - dips[0].cost <= margin)
      .map(({ start }) => start);
  };
}
