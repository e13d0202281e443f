import type { Retracker, Unknown } from "../project/types.ts";
import type { Setup } from "../scenario/setup.ts";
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
  /** The engine's estimate of its own largest relative error. */
  relativeError: number;
}

export function computeCurves(request: CurveRequest, onProgress: (fraction: number) => void): Curves {
  throw new Error(`No engine for ${request.setup.signal.shape.kind} ${typeof onProgress}`);
}
