/** The samples' covariance R = k·A + Rn + ε·I of (4) to (6) in plain form, k being the linear echo SNR. */
import { bandToDense } from "../../numerics/kernels/banded.ts";
import { Recent } from "../../numerics/recent.ts";
import type { Setup } from "../../scenario/setup.ts";
import { signalKey } from "../../waveforms/pulse.ts";
import { integralOf, samplerOf } from "./integrals.ts";
import { bandWidth, diagonalLayout, isNarrow } from "./layouts.ts";
import { plainLayout } from "./look-sums.ts";
import { denseNoise } from "./noise.ts";
import { type Echo, type EchoParameter, type EchoState, SeaIntegral } from "./sea-integral.ts";

export type { Echo, EchoParameter, EchoState };

const copyOf = (
  { value, derivatives }: Echo,
  copy = (array: Float64Array): Float64Array => array.slice(),
): Echo => ({
  value: copy(value),
  derivatives: derivatives.map(copy),
});

/** A and its derivatives, each a flat samples×samples matrix. */
export function echoCovariance(setup: Setup, state: EchoState, parameters: EchoParameter[] = []): Echo {
  const width = bandWidth(samplerOf(setup));
  const layout = isNarrow(samplerOf(setup)) ? "band" : "dense";
  const echo = integralOf(setup, layout).echo(setup.beam, state, parameters);
  return layout === "dense" ? copyOf(echo) : copyOf(echo, (band) => bandToDense(band, width));
}

/** A report or an edit asks again at the same times, and the pulse's values serve every beam. */
const atOwnTimes = new Recent<SeaIntegral>(2_000_000, (integral) => integral.size + 100_000);

/**
 * The diagonal of A and of its derivatives: the echo's mean power at the window's samples, or at the given
 * ascending `times`, in cells. The echo's edge is at time `state.delay`.
 */
export function echoPower(
  setup: Setup,
  state: EchoState,
  parameters: EchoParameter[] = [],
  times?: ArrayLike<number>,
): Echo {
  if (!times) return copyOf(integralOf(setup, "diagonal").echo(setup.beam, state, parameters));
  const sampler = { ...samplerOf(setup), times: Float64Array.from(times) };
  const integral = atOwnTimes.get(`${signalKey(setup.signal)} ${sampler.times.join()}`, () => {
    const sinc = sampler.pulse.flatBand ? plainLayout(sampler) : null;
    return new SeaIntegral(sampler, sinc ? { ...sinc, ...sinc.diagonal } : diagonalLayout(sampler));
  });
  return copyOf(integral.echo(setup.beam, state, parameters));
}

/** Rn + ε·I, as a flat samples×samples matrix. */
export const noiseCovariance = (setup: Setup): Float64Array => denseNoise(samplerOf(setup));
