/** The mean power of a calm sea's echo, ρ² convolved with the flat-sea response w, on a fine grid. */
import { convolve } from "../../numerics/convolve.ts";
import type { Beam } from "../../scenario/setup.ts";
import type { Pulse } from "../../waveforms/pulse.ts";
import { cubicWeights } from "./cubic.ts";

/** Point i lies at (i − half)·step cells. */
export interface FineGrid {
  step: number;
  half: number;
}

/** Past this many times 1/α, w is below 10⁻¹² of its peak at any mispointing that a fit may try. */
const DECAYS_KEPT = 110;
const GAUSS_NODES = [0.5 - Math.sqrt(3) / 6, 0.5 + Math.sqrt(3) / 6];
const FAR_NODES = 16;

/**
 * Brown's w(u) without its constant factor exp(−(4/γ)·sin²ξ). The series of I0 holds sin²ξ alone,
 * so it carries on smoothly to the negative values that an unbiased `ls4` needs.
 */
function flatSeaResponse({ decay, sharpness }: Beam, sinSquared: number): (u: number) => number {
  const rate = decay * (1 - 2 * sinSquared);
  const growth = decay * sharpness * sinSquared * (1 - sinSquared);
  return (u) => {
    if (rate * u > DECAYS_KEPT) return 0;
    let sum = 1;
    for (let j = 1, term = 1; Math.abs(term) > 1e-14; j++) {
      term *= (growth * u) / (j * j);
      sum += term;
    }
    return Math.exp(-rate * u) * sum;
  };
}

/** Item j + 1 is the weight of f(j·step) in ∫f·w du, for f cubic between the points. w may fall within a step. */
function responseWeights(response: (u: number) => number, decay: number, grid: FineGrid): Float64Array {
  const weights = new Float64Array(2 * grid.half + 3);
  const shares = new Float64Array(8);
  const parts = Math.ceil(8 * decay * grid.step) + 1;
  const end = Math.min(2 * grid.half * parts, (2 * DECAYS_KEPT * parts) / (decay * grid.step));
  for (let part = 0; part < end; part++) {
    for (const node of GAUSS_NODES) {
      const position = (part + node) / parts;
      const interval = Math.floor(position);
      const weight = (response(position * grid.step) * grid.step) / (2 * parts);
      cubicWeights(position - interval, shares);
      for (let j = 0; j < 4; j++) weights[interval + j] += weight * shares[j];
    }
  }
  return weights;
}

/** Adds the sea that only sidelobes beyond the grid reach, taking their mean power to fall as 1/t². */
function addFarSea(
  power: Float64Array,
  squared: Float64Array,
  response: (u: number) => number,
  grid: FineGrid,
) {
  const reach = grid.half * grid.step;
  // Under that law the energy beyond the grid's end equals the energy in the outer half of the grid.
  const energy = squared.subarray(0, grid.half / 2).reduce((sum, value) => sum + value) * grid.step;
  let far = 0;
  for (let i = 0; i < power.length; i++) {
    if (i % FAR_NODES === 0) {
      far = 0;
      for (let node = 0.5; node < FAR_NODES; node++) {
        far += response((i - grid.half) * grid.step + (reach * FAR_NODES) / node) / FAR_NODES;
      }
    }
    power[i] += energy * far;
  }
}

/** Gives the power on the grid for any sin²ξ, less the factor exp(−(4/γ)·sin²ξ). */
export function calmEcho(pulse: Pulse, beam: Beam, grid: FineGrid): (sinSquared: number) => Float64Array {
  const squared = new Float64Array(2 * grid.half + 1);
  for (let i = 0; i <= grid.half; i++) {
    squared[grid.half + i] = squared[grid.half - i] = pulse.at(i * grid.step) ** 2;
  }
  return (sinSquared) => {
    const response = flatSeaResponse(beam, sinSquared);
    const weights = responseWeights(response, beam.decay, grid);
    const power = convolve(squared, weights).slice(1, squared.length + 1);
    if (pulse.support > grid.half * grid.step) addFarSea(power, squared, response, grid);
    return power;
  };
}
