/**
 * How the sea's power is spread over delay: p(u) in (5), the flat-sea response w of Brown (1977) convolved with
 * the Gaussian spread s of the waves. It assumes a Gaussian beam, and c·u/h ≪ 1 as holds for any satellite.
 */
import { clearedMachine } from "../../numerics/kernels/machine.ts";
import { gaussPanels } from "../../numerics/gauss.ts";
import { normalDensity, sinc } from "../../numerics/special.ts";
import type { Beam } from "../../scenario/setup.ts";

/** p, and its derivatives by the echo's delay (−p′), by s² (p″/2) and by ξ² in rad². */
export type ProfileTerms = Record<"value" | "delay" | "spreadSquared" | "mispointingSquared", Float64Array>;

export interface WeightedPoints {
  positions: ArrayLike<number>;
  weights: ArrayLike<number>;
}

export interface SeaProfile {
  /** Zero for a calm sea, whose p steps up at u = 0. `over` then leaves the step's point terms to the caller. */
  spread: number;
  /** p is negligible outside these delays. */
  from: number;
  to: number;
  /** w is negligible past this delay. */
  flatSeaEnd: number;
  /** The waves shape p only within this delay of the edge. */
  edgeReach: number;
  /** The rate at which p falls beyond that. */
  decay: number;
  /** The terms at all the points, times their weights, for an echo whose edge is at `edge`. */
  over(groups: WeightedPoints[], edge: number): ProfileTerms;
}

/** A spread under this, in cells, changes no bound by 1e-4, and its derivatives would drown in rounding. */
const CALM_BELOW = 1e-5;
/** In standard deviations. Even at 60 dB the Gaussian's tail is 60 dB under the noise there. */
const EDGE_REACH = 7;
/** w has fallen by exp(−25) at the end of the profile. */
const TAIL_REACH = 25;
/** Past this product of decay and spread, the closed form cancels too much. */
const CLOSED_FORM_UP_TO = 2;

function split(terms: Float64Array): ProfileTerms {
  const part = (index: number) =>
    terms.subarray((index * terms.length) / 4, ((index + 1) * terms.length) / 4);
  return { value: part(0), delay: part(1), spreadSquared: part(2), mispointingSquared: part(3) };
}

/** With I0 as its power series, w = gain·Σ (lean^m/m!)·exp(−βu)·(βu)^m/m!, and each term convolves exactly. */
function closedForm({ decay, sharpness, mispointingRad }: Beam, spread: number): SeaProfile["over"] {
  const cos2 = Math.cos(2 * mispointingRad);
  const gain = Math.exp(-sharpness * Math.sin(mispointingRad) ** 2);
  const lean = (sharpness * Math.sin(2 * mispointingRad) ** 2) / (4 * cos2);
  // ξ² moves lean, β and gain.
  const sinc2 = sinc((2 * mispointingRad) / Math.PI);
  const tiltStep = (2 * sinc2) / cos2;
  const tilt = tiltStep + (sharpness * sinc((4 * mispointingRad) / Math.PI)) / cos2;
  const series = [spread, decay * cos2, gain, lean, tilt, tiltStep, sharpness * sinc2];

  return (groups, edge) => {
    const machine = clearedMachine();
    const count = groups.reduce((sum, group) => sum + group.positions.length, 0);
    const positions = machine.put(...groups.map((group) => group.positions));
    const weights = machine.put(...groups.map((group) => group.weights));
    const terms = machine.reserve(4 * count);
    machine.kernels.seaTerms(terms, positions, weights, count, edge, ...series);
    return split(machine.take(terms, 4 * count));
  };
}

/** For a beam so narrow that w is short beside the waves' spread: the convolution, done by quadrature. */
function convolved(beam: Beam, spread: number, flatSeaEnd: number): SeaProfile["over"] {
  const sea = gaussPanels(0, flatSeaEnd, Math.ceil((flatSeaEnd * beam.decay) / 5));
  const flatSea = closedForm(beam, 0)([sea], 0);
  return (groups, edge) => {
    const positions = groups.flatMap((group) => Array.from(group.positions));
    const weights = groups.flatMap((group) => Array.from(group.weights));
    const terms = split(new Float64Array(4 * positions.length));
    for (let k = 0; k < positions.length; k++) {
      for (let i = 0; i < sea.positions.length; i++) {
        const x = (positions[k] - edge - sea.positions[i]) / spread;
        const weight = (weights[k] * normalDensity(x)) / spread;
        const value = weight * flatSea.value[i];
        terms.value[k] += value;
        terms.delay[k] += (value * x) / spread;
        terms.spreadSquared[k] += (value * (x * x - 1)) / (2 * spread * spread);
        terms.mispointingSquared[k] += weight * flatSea.mispointingSquared[i];
      }
    }
    return terms;
  };
}

/** The terms at one delay after the edge, as arrays of one. */
export const profileAt = (profile: SeaProfile, delay: number): ProfileTerms =>
  profile.over([{ positions: [delay], weights: [1] }], 0);

export function seaProfile(beam: Beam, givenSpread: number): SeaProfile {
  const spread = givenSpread < CALM_BELOW ? 0 : givenSpread;
  const decay = beam.decay * Math.cos(2 * beam.mispointingRad);
  // ln w is close to −(√(βu) − offAxis)².
  const offAxis = Math.sqrt(beam.sharpness) * Math.abs(Math.sin(beam.mispointingRad));
  // Where p is far shorter than the pulse, p″ cancels to within its length squared, so its tails must be longer.
  const margin = 2 * Math.log(Math.max(1, Math.min(decay, 1 / spread)));
  const flatSeaEnd = (Math.sqrt(TAIL_REACH + margin) + offAxis) ** 2 / decay;
  const edgeReach = Math.sqrt(EDGE_REACH ** 2 + 2 * margin) * spread;
  const over =
    decay * spread > CLOSED_FORM_UP_TO ? convolved(beam, spread, flatSeaEnd) : closedForm(beam, spread);
  return { spread, from: -edgeReach, to: edgeReach + flatSeaEnd, flatSeaEnd, edgeReach, decay, over };
}
