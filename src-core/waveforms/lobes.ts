/** The main lobe and the sidelobes of the compressed pulse, behind the receiver. */
import { toDb } from "../numerics/decibels.ts";
import { Recent } from "../numerics/recent.ts";
import { findRoot } from "../numerics/roots.ts";
import { signalFacts } from "./facts.ts";
import { noiseCorrelation } from "./hamming.ts";
import { type Pulse, pulseOf, type Signal, signalKey } from "./pulse.ts";

export interface Lobes {
  /** Between the half-power points, in cells. */
  width: number;
  /** The highest sidelobe's power over the peak's. Null where there is none. */
  peakSidelobeDb: number | null;
  /** The energy outside the main lobe over that inside it, which ends at the first minimum. */
  integratedSidelobeDb: number | null;
  /** How far the peak's SNR is below that of a matched filter with no band limit. */
  receiverLossDb: number;
}

const STEPS_A_LOBE = 16;
/** A pulse that never ends is followed for this many cycles of its band's edge. */
const CYCLES = 1024;
/** An amplitude 120 dB down is the computation's own noise. */
const LOWEST = 1e-6;

/** The height of a lobe whose highest sample is at `time`. */
function topNear(size: (time: number) => number, time: number, step: number): number {
  return Math.max(...Array.from({ length: 33 }, (_, i) => size(time + step * (i / 16 - 1))));
}

/** `band` is how wide the pulse's spectrum is, in W. */
function measure(pulse: Pulse, band: number): Lobes {
  const peak = pulse.at(0);
  const size = (time: number): number => Math.abs(pulse.at(time)) / peak;
  const step = 1 / (STEPS_A_LOBE * band);
  const isEndless = pulse.support === Infinity;
  const steps = Math.ceil((isEndless ? Math.max(CYCLES / pulse.bandEdge, 64 / band) : pulse.support) / step);

  // The trapezoid rule, on one side.
  let [i, mainEnergy] = [1, 0.5];
  for (; size(i * step) > Math.SQRT1_2; i++) mainEnergy += size(i * step) ** 2;
  const width = 2 * findRoot((time) => size(time) - Math.SQRT1_2, (i - 1) * step, i * step, 1e-9 * step);
  for (; i < steps && size((i + 1) * step) < size(i * step); i++) mainEnergy += size(i * step) ** 2;

  let [highest, highestAt, sideEnergy] = [0, 0, 0];
  for (; i < steps; i++) {
    const value = size(i * step);
    sideEnergy += value * value;
    if (value > highest) [highest, highestAt] = [value, i * step];
  }
  // Further out ρ is S·sin(2πFt)/(πt), for a spectrum that steps down from S at its edge F.
  const edge = isEndless ? pulse.spectrum(pulse.bandEdge * (1 - 1e-12)) / peak : 0;
  sideEnergy += (edge / (Math.PI * step)) ** 2 / (2 * steps);

  const hasSidelobes = highest > LOWEST;
  return {
    width,
    peakSidelobeDb: hasSidelobes ? 2 * toDb(topNear(size, highestAt, step)) : null,
    integratedSidelobeDb: hasSidelobes ? toDb(sideEnergy / mainEnergy) : null,
    receiverLossDb: toDb(noiseCorrelation(pulse, 0) / peak ** 2),
  };
}

const known = new Recent<Lobes>(32);

export function lobesOf(signal: Signal): Lobes {
  return known.get(signalKey(signal), () => {
    const pulse = pulseOf(signal);
    return measure(pulse, Math.min(signalFacts(signal).occupiedBand, 2 * pulse.bandEdge));
  });
}
