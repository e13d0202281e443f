import type { Retracker, Unknown } from "../../scenario/types.ts";
import { type Setup, trueDelays } from "../../scenario/setup.ts";
import { pulseOf } from "../../waveforms/pulse.ts";
import { meanOf } from "./curve-fit.ts";
import { meanBounds } from "./delay-average.ts";
import { retrackerNoiseAt } from "./retracker-noise.ts";
import type { SnrCurve } from "./snr-curve.ts";

/** One waveform on one sea. Pulses, q0 and σ0 only scale the answer, so they are not part of it. */
export interface CurveRequest {
  setup: Setup;
  /** s, in cells. */
  spread: number;
  unknowns: Unknown[];
  retrackers: Retracker[];
}

/**
 * Standard deviations from one pulse against echo SNR, averaged over the true delays; N pulses divide them
 * by √N. A curve is absent where it was not asked for, and null where the samples cannot identify the unknown.
 */
export interface Curves {
  /** In cells. */
  delay: SnrCurve | null;
  /** Of s², in cells². It is finite on a calm sea, where the bound on SWH, c·σ(s²)/s, is not. */
  spreadSquared?: SnrCurve | null;
  /** Of ln σ0. */
  logPower?: SnrCurve | null;
  /** Each retracker's predicted delay noise, in cells. */
  retrackers: Partial<Record<Retracker, SnrCurve | null>>;
  /** The quadrature's estimate of its own largest relative error. */
  relativeError: number;
}

const FURTHER_UNKNOWNS = ["swh", "sigma0"] as const;

/** About the SNR at which the strongest part of the echo meets the noise. */
function kneeOf({ signal, beam }: Setup): number {
  return Math.max(1, beam.decay / 2) / Math.max(1, pulseOf(signal).spectrum(0));
}

export function computeCurves(
  request: CurveRequest,
  onProgress: (fraction: number) => void = () => {},
): Curves {
  const { setup, spread, retrackers } = request;
  const knee = kneeOf(setup);
  const unknowns: Unknown[] = [
    "delay",
    ...FURTHER_UNKNOWNS.filter((name) => request.unknowns.includes(name)),
  ];
  const boundsShare = retrackers.length > 0 ? 0.5 : 1;

  const bounds = meanBounds({ setup, spread, unknowns, knee }, (fraction) =>
    onProgress(boundsShare * fraction),
  );
  const curves: Curves = { delay: bounds.curves[0], retrackers: {}, relativeError: bounds.relativeError };
  if (unknowns.includes("swh")) curves.spreadSquared = bounds.curves[unknowns.indexOf("swh")];
  if (unknowns.includes("sigma0")) curves.logPower = bounds.curves[unknowns.indexOf("sigma0")];

  if (retrackers.length > 0) {
    const noise = meanOf(
      trueDelays(setup.window).map((delay, k, delays) => {
        onProgress(boundsShare + ((1 - boundsShare) * k) / delays.length);
        return retrackerNoiseAt(setup, { delay, spread }, retrackers, knee);
      }),
    );
    retrackers.forEach((retracker, i) => (curves.retrackers[retracker] = noise.curves[i]));
    curves.relativeError = Math.max(curves.relativeError, noise.relativeError);
  }
  return curves;
}
