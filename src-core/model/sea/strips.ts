/**
 * A narrow Doppler channel sees strips of sea across the track. This is its share of a ring's power, found around
 * the ring, which is far quicker than a sum over thousands of lags. Distances are radii, as in rings.ts.
 */

/** In standard deviations. */
const STRIP_REACH = 7.5;
/** A strip this far inside the ring crosses it at so steady an angle that four points give its mean to 1e-9. */
const WELL_INSIDE = 20;
const STEP = 0.9;
const [INNER, OUTER] = [-1, 1].map((sign) => Math.sqrt(3 + sign * Math.sqrt(6)));
const INNER_WEIGHT = 1 / (4 * INNER ** 2);

export interface Strips {
  /** From one strip to the next, whose Doppler shift is one pulse rate higher. */
  spacing: number;
  /** The standard deviation to which the sea's heave blurs a strip. */
  blur: number;
  /** The antenna's roll weights the sea at y across the track by cosh(roll·y). */
  roll: number;
}

/** The ring's weight for each unit along the track, at x. */
function density(radius: number, x: number, roll: number): number {
  const y = Math.sqrt(radius * radius - x * x);
  return (roll === 0 ? 1 : Math.cosh(roll * y)) / (Math.PI * y);
}

/** Gauss–Hermite quadrature across the strip. */
function crossing(radius: number, x: number, { blur, roll }: Strips): number {
  const inner = density(radius, x - INNER * blur, roll) + density(radius, x + INNER * blur, roll);
  const outer = density(radius, x - OUTER * blur, roll) + density(radius, x + OUTER * blur, roll);
  return INNER_WEIGHT * inner + (1 / 2 - INNER_WEIGHT) * outer;
}

/** The midpoint rule over the arc that lies in the strip. The integrand is periodic, so it converges quickly. */
function grazing(radius: number, x: number, { blur, roll }: Strips): number {
  const from = Math.acos(Math.min((x + STRIP_REACH * blur) / radius, 1));
  const to = Math.acos(Math.max((x - STRIP_REACH * blur) / radius, -1));
  const steepest = radius * Math.sin(Math.min(to, Math.PI / 2));
  const steps = Math.ceil((Math.PI * steepest) / (STEP * blur) + roll * radius) + 8;
  const step = Math.PI / steps;
  const first = Math.floor(from / step) + 0.5;
  const [turnCos, turnSin] = [Math.cos(step), Math.sin(step)];
  let cos = Math.cos(first * step);
  let sin = Math.sin(first * step);
  let sum = 0;
  for (let i = first; i * step < to; i++) {
    const offset = (radius * cos - x) / blur;
    sum += Math.exp((-offset * offset) / 2) * (roll === 0 ? 1 : Math.cosh(roll * radius * sin));
    const next = cos * turnCos - sin * turnSin;
    sin = sin * turnCos + cos * turnSin;
    cos = next;
  }
  return sum / (steps * blur * Math.sqrt(2 * Math.PI));
}

/** For the channel at `frequency`, in units of the pulse rate. Its mean over all channels is I0(roll·radius). */
export function channelShare(radius: number, frequency: number, strips: Strips): number {
  const { spacing, blur } = strips;
  const reach = (radius + STRIP_REACH * blur) / spacing;
  let sum = 0;
  for (let alias = Math.ceil(-reach - frequency); alias + frequency < reach; alias++) {
    const x = Math.abs(alias + frequency) * spacing;
    sum += radius - x > WELL_INSIDE * blur ? crossing(radius, x, strips) : grazing(radius, x, strips);
  }
  return sum * spacing;
}
