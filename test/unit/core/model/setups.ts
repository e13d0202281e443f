import fc from "fast-check";
import { setupOf } from "../../../../src-core/scenario/setup.ts";

export const PAPER = { altitudeKm: 1000, beamwidthDeg: 1.2, bandwidthMHz: 320, pulses: 100 };

/** The paper's instrument and sampling, but for what is given. */
export const paperSetup = (shape, instrument = {}, sampling = {}) =>
  setupOf(
    { instrument: { ...PAPER, ...instrument }, sampling: { oversampling: 2, samples: 128, ...sampling } },
    shape,
  );

export const SHAPES = [
  { kind: "lfm" },
  { kind: "msk" },
  { kind: "gaussian" },
  { kind: "bpsk" },
  { kind: "chirp", timeBandwidth: 60 },
  { kind: "rrc", rollOff: 0.35 },
  { kind: "gmsk", bt: 0.3 },
];

/** Evenly spread over the logarithm, which fast-check's own doubles are not. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1000 })).map((step) => low * (high / low) ** (step / 1000));

/** Short windows and narrow beams, so that the slow reference stays quick. */
export const smallSetups = fc
  .record({
    shape: fc.constantFrom(...SHAPES),
    beamwidthDeg: between(0.05, 0.5),
    mispointing: fc.constantFrom(0, 0, 0.3, 1),
    receiverBandwidthMHz: fc.option(between(100, 900), { nil: undefined, freq: 2 }),
    earthCurvature: fc.boolean(),
    oversampling: between(0.5, 8),
    samples: fc.integer({ min: 12, max: 36 }),
    delayOffsets: fc.constantFrom(1, 3, 8),
  })
  .map(({ shape, mispointing, oversampling, samples, delayOffsets, ...instrument }) =>
    paperSetup(
      shape,
      { ...instrument, mispointingDeg: mispointing * instrument.beamwidthDeg },
      { oversampling, samples, delayOffsets },
    ),
  );

export const seeded = (numRuns) => ({ seed: 20_260_101, numRuns });

export const relativeError = (value, expected) => Math.abs(value / expected - 1);

/** The largest difference, over the largest expected entry. */
export function matrixError(values, expected) {
  let difference = 0;
  let largest = 0;
  expected.forEach((entry, i) => {
    difference = Math.max(difference, Math.abs(values[i] - entry));
    largest = Math.max(largest, Math.abs(entry));
  });
  return difference / largest;
}
