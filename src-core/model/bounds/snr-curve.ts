import { MAX_ECHO_SNR_DB } from "../../constants.ts";
import { fromDb } from "../../numerics/decibels.ts";
import { chebyshevValue } from "../../numerics/chebyshev.ts";
import { findRoot } from "../../numerics/roots.ts";

export const MAX_SNR = fromDb(MAX_ECHO_SNR_DB);

/**
 * A standard deviation σ at every linear echo SNR k from 0 to MAX_SNR. σ·k is finite at k = 0 and its
 * logarithm is smooth in ln(1 + k/knee), so a short Chebyshev series holds the whole curve.
 */
export interface SnrCurve {
  /** About the SNR at which the echo rises out of the noise. */
  knee: number;
  coefficients: number[];
}

/** The SNR at a position from −1 to 1 along the series' axis. */
export const snrAtPosition = (knee: number, position: number): number =>
  knee * Math.expm1(((position + 1) / 2) * Math.log1p(MAX_SNR / knee));

function logStd({ knee, coefficients }: SnrCurve, logSnr: number): number {
  const position = (2 * Math.log1p(Math.exp(logSnr) / knee)) / Math.log1p(MAX_SNR / knee) - 1;
  return chebyshevValue(coefficients, position) - logSnr;
}

export const stdAtSnr = (curve: SnrCurve, snr: number): number => Math.exp(logStd(curve, Math.log(snr)));

/** The SNR at which the curve falls to `std`, or null where that takes more than MAX_SNR. */
export function snrForStd(curve: SnrCurve, std: number): number | null {
  const target = Math.log(std);
  const excess = (logSnr: number): number => logStd(curve, logSnr) - target;
  const highest = Math.log(MAX_SNR);
  const atHighest = excess(highest);
  if (atHighest > 1e-12) return null;
  if (atHighest >= 0) return MAX_SNR;
  // σ·k never falls as k rises, so the root lies above the point where the weak-signal line meets `std`.
  let lowest = Math.min(chebyshevValue(curve.coefficients, -1) - target, highest) - 0.1;
  while (excess(lowest) < 0) lowest -= 2;
  return Math.exp(findRoot(excess, lowest, highest, 1e-9));
}
