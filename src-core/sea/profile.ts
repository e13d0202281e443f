/**
 * How the sea's power is spread over delay: p(u) in (5), the flat-sea response w of Brown (1977) convolved with
 * the Gaussian spread s of the waves. It assumes a Gaussian beam, and c·u/h ≪ 1 as holds for any satellite.
 */
import { gaussPanels } from "../numerics/gauss.ts";
import { normalBelow, normalDensity, sinc } from "../numerics/special.ts";
import type { Beam } from "../scenario/setup.ts";

/** p at one delay, and its derivatives by the echo's delay (−p′), by s² (p″/2) and by ξ² in rad². */
export interface ProfilePoint {
  value: number;
  delay: number;
  spreadSquared: number;
  mispointingSquared: number;
}

export interface SeaProfile {
  /** Zero for a calm sea, whose p steps up at u = 0. `at` then leaves the step's point terms to the caller. */
  spread: number;
  /** p is negligible outside these delays. */
  from: number;
  to: number;
  /** The waves shape p only within this delay of the edge. */
  edgeReach: number;
  /** The rate at which p falls beyond that. */
  decay: number;
  at(delay: number): ProfilePoint;
}

/** A spread under this, in cells, changes no bound by 1e-4, and its derivatives would drown in rounding. */
const CALM_BELOW = 1e-5;
/** In standard deviations. Even at 60 dB the Gaussian's tail is 60 dB under the noise there. */
const EDGE_REACH = 7;
/** w has fallen by exp(−25) at the end of the profile. */
const TAIL_REACH = 25;
/** Past this product of decay and spread, the closed form cancels too much. */
const CLOSED_FORM_UP_TO = 2;

/**
 * With I0 as its power series, w = gain·Σ (lean^m/m!)·e_m, where e_m(u) = exp(−βu)·(βu)^m/m!. Each e_m
 * convolved with a Gaussian follows from the two before it, and its derivative is β·(e_{m−1} − e_m).
 */
function closedForm({ decay, sharpness, mispointingRad }: Beam, spread: number): SeaProfile["at"] {
  const cos2 = Math.cos(2 * mispointingRad);
  const beta = decay * cos2;
  const gain = Math.exp(-sharpness * Math.sin(mispointingRad) ** 2);
  const lean = (sharpness * Math.sin(2 * mispointingRad) ** 2) / (4 * cos2);
  const sinc2 = sinc((2 * mispointingRad) / Math.PI);
  const sinc4 = sinc((4 * mispointingRad) / Math.PI);
  const blur = (beta * spread) ** 2;

  return (u) => {
    const mean = beta * u - blur;
    let current = Math.exp(-mean - blur / 2);
    let previous = 0;
    let beforePrevious = 0;
    if (spread > 0) {
      current *= normalBelow(u / spread - beta * spread);
      previous = normalDensity(u / spread) / (beta * spread);
      beforePrevious = previous * (1 - u / (beta * spread * spread));
    } else if (u < 0) {
      current = 0;
    }
    let value = 0;
    let slope = 0;
    let curvature = 0;
    let tilt = 0;
    for (let m = 0, factor = gain; factor > 0; m++) {
      const next = (mean * current + blur * previous) / (m + 1);
      value += factor * current;
      slope += factor * (previous - current);
      curvature += factor * (beforePrevious - 2 * previous + current);
      tilt += factor * next * (2 * sinc2 * (m + 1) + sharpness * sinc4);
      if (m > 2 && factor * (Math.abs(current) + Math.abs(previous)) <= 1e-16 * Math.abs(value)) break;
      beforePrevious = previous;
      previous = current;
      current = next;
      factor *= lean / (m + 1);
    }
    return {
      value,
      delay: -beta * slope,
      spreadSquared: (beta * beta * curvature) / 2,
      mispointingSquared: tilt / cos2 - sharpness * sinc2 * value,
    };
  };
}

/** For a beam so narrow that w is short beside the waves' spread: the convolution, done by quadrature. */
function convolved(beam: Beam, spread: number, flatSeaEnd: number): SeaProfile["at"] {
  const { positions, weights } = gaussPanels(0, flatSeaEnd, Math.ceil((flatSeaEnd * beam.decay) / 5));
  const flatSea = positions.map(closedForm(beam, 0));
  return (u) => {
    const point = { value: 0, delay: 0, spreadSquared: 0, mispointingSquared: 0 };
    for (let i = 0; i < positions.length; i++) {
      const x = (u - positions[i]) / spread;
      const weight = (weights[i] * normalDensity(x)) / spread;
      const value = weight * flatSea[i].value;
      point.value += value;
      point.delay += (value * x) / spread;
      point.spreadSquared += (value * (x * x - 1)) / (2 * spread * spread);
      point.mispointingSquared += weight * flatSea[i].mispointingSquared;
    }
    return point;
  };
}

export function seaProfile(beam: Beam, givenSpread: number): SeaProfile {
  const spread = givenSpread < CALM_BELOW ? 0 : givenSpread;
  const decay = beam.decay * Math.cos(2 * beam.mispointingRad);
  // ln w is close to −(√(βu) − offAxis)².
  const offAxis = Math.sqrt(beam.sharpness) * Math.abs(Math.sin(beam.mispointingRad));
  // Where p is far shorter than the pulse, p″ cancels to within its length squared, so its tails must be longer.
  const margin = 2 * Math.log(Math.max(1, Math.min(decay, 1 / spread)));
  const flatSeaEnd = (Math.sqrt(TAIL_REACH + margin) + offAxis) ** 2 / decay;
  const edgeReach = Math.sqrt(EDGE_REACH ** 2 + 2 * margin) * spread;
  const at =
    decay * spread > CLOSED_FORM_UP_TO ? convolved(beam, spread, flatSeaEnd) : closedForm(beam, spread);
  return { spread, from: -edgeReach, to: edgeReach + flatSeaEnd, edgeReach, decay, at };
}
