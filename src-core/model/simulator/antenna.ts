/** The antenna as the simulator sees it. It takes the same `Beam` as ../sea but integrates it apart, so that each checks the other. */
import type { Beam } from "../../scenario/setup.ts";

/** Points on half a ring. The mean of a smooth periodic function converges at once. */
const AZIMUTHS = 32;

/** Beyond this many units of the pattern's own angle from the boresight, the gain is below 1e-13. */
const BEAM_REACH = 5.5;

/**
 * The two-way gain exp(−(4/γ)·sin²θ) of equation (1) on the ring of flat sea that answers `delay` cells after the
 * nadir, by the cosine of the azimuth from the side that the antenna leans to. θ is the angle from the boresight,
 * to Brown's order in the ring's own small angle.
 */
export function gainOnRing(
  { decay, sharpness, mispointingRad }: Beam,
  delay: number,
): (cosine: number) => number {
  const onRing = sharpness * Math.sin(mispointingRad) ** 2 + decay * delay * Math.cos(2 * mispointingRad);
  const swing = Math.sqrt(sharpness * decay * delay) * Math.sin(2 * mispointingRad);
  return (cosine) => Math.exp(swing * cosine - onRing);
}

/** The mean of that gain round the ring. */
export function ringGain(beam: Beam, delay: number): number {
  const gain = gainOnRing(beam, delay);
  if (beam.mispointingRad === 0) return gain(0);
  let sum = 0;
  for (let j = 0; j < AZIMUTHS; j++) sum += gain(Math.cos((Math.PI * (j + 0.5)) / AZIMUTHS));
  return sum / AZIMUTHS;
}

/** The delay, in cells, past which the antenna lights no sea. */
export const litDelay = ({ decay, sharpness, mispointingRad }: Beam): number =>
  (Math.sqrt(sharpness) * Math.sin(mispointingRad) + BEAM_REACH) ** 2 /
  (decay * Math.cos(2 * mispointingRad));
