import fc from "fast-check";
import { expect, it } from "vitest";
import { boundsAt } from "../../../../../src-core/model/bounds/cramer-rao.ts";
import { differenceOf, meanOf } from "../../../../../src-core/model/bounds/curve-fit.ts";
import { computeCurves } from "../../../../../src-core/model/bounds/curves.ts";
import { setupOf, trueDelays } from "../../../../../src-core/scenario/setup.ts";
import { spreadCells } from "../../../../../src-core/scenario/units.ts";
import { between, seeded } from "../setups.ts";

/** A longer run, such as MODEL_RUNS=2000, is worth its minutes after any change to the quadrature. */
const RUNS = Number(process.env.MODEL_RUNS ?? 150);

const PROMISED_ERROR = 1e-3;

const shapes = fc.oneof(
  fc.constantFrom("lfm", "msk").map((kind) => ({ kind })),
  fc.constantFrom("lfm", "gaussian", "bpsk").map((kind) => ({ kind })),
  between(4, 2000).map((timeBandwidth) => ({ kind: "chirp", timeBandwidth })),
  between(0.01, 1).map((rollOff) => ({ kind: "rrc", rollOff })),
  between(0.1, 100).map((bt) => ({ kind: "gmsk", bt })),
);

const sometimes = (values, usual) => fc.oneof({ arbitrary: fc.constant(usual), weight: 2 }, values);

const anywhere = fc.record({
  shape: shapes,
  altitudeKm: between(100, 40_000),
  beamwidthDeg: between(0.01, 10),
  bandwidthMHz: between(1, 10_000),
  mispointing: sometimes(between(0.05, 1), 0),
  receiver: sometimes(between(0.1, 20), null),
  oversampling: between(0.25, 16),
  samples: between(4, 128).map(Math.round),
  edge: between(0.05, 0.999),
  delayOffsets: fc.constantFrom(1, 3, 8),
  sigmaZM: fc.oneof(fc.constant(0), between(1e-6, 0.01), between(0.01, 20), between(0.1, 5)),
  unknowns: fc.constantFrom(["delay"], ["delay", "swh"], ["delay", "sigma0"], ["delay", "swh", "sigma0"]),
});

/** The model's estimate of its error, and its difference from a computation without its shortcuts. */
function errorsAt({
  shape,
  mispointing,
  receiver,
  oversampling,
  samples,
  edge,
  delayOffsets,
  sigmaZM,
  unknowns,
  ...rest
}) {
  const instrument = {
    ...rest,
    pulses: 1,
    mispointingDeg: mispointing * rest.beamwidthDeg,
    receiverBandwidthMHz: receiver ? receiver * rest.bandwidthMHz : undefined,
  };
  const sampling = { oversampling, samples, leadingEdgeSample: Math.floor(edge * samples), delayOffsets };
  const request = {
    setup: setupOf({ instrument, sampling }, shape),
    spread: spreadCells(instrument, sigmaZM),
    unknowns,
  };
  const { delay, spreadSquared, logPower, relativeError } = computeCurves({ ...request, retrackers: [] });

  // Every delay, every direction, dense matrices and a quadrature three times as fine.
  const curves = [delay, spreadSquared, logPower].filter((curve) => curve !== undefined);
  const problem = { ...request, knee: curves.find(Boolean)?.knee ?? 1 };
  const thorough = trueDelays(request.setup.window).map((offset) =>
    boundsAt(problem, offset, { banded: false, fineness: 3 }, () => {}),
  );
  return {
    estimated: relativeError,
    found: differenceOf({ curves }, meanOf(thorough)),
    hasBound: delay !== null,
  };
}

it(
  "nearly anywhere inside the limits the shortcuts cost under 0.1%, and elsewhere less than the model says",
  { timeout: 400 * RUNS },
  () => {
    let promised = 0;
    const check = (place) => {
      const { estimated, found, hasBound } = errorsAt(place);
      expect(found).toBeLessThan(Math.max(PROMISED_ERROR, estimated));
      if (hasBound && estimated <= PROMISED_ERROR) promised++;
    };
    fc.assert(fc.property(anywhere, check), { ...seeded(RUNS), endOnFailure: true });
    // A model that doubted everything, or gave no bounds, would pass each case.
    expect(promised / RUNS).toBeGreaterThan(0.95);
  },
);

it("an echo far shorter than a cell, where rounding shows, is known to be inexact", () => {
  const { estimated, found } = errorsAt({
    shape: { kind: "rrc", rollOff: 0.01 },
    altitudeKm: 210,
    beamwidthDeg: 0.012,
    bandwidthMHz: 1.05,
    mispointing: 0,
    receiver: 0.29,
    oversampling: 14,
    samples: 9,
    edge: 0.6,
    delayOffsets: 8,
    sigmaZM: 0,
    unknowns: ["delay", "swh", "sigma0"],
  });
  expect(estimated).toBeGreaterThan(Math.max(PROMISED_ERROR, found));
  expect(estimated).toBeLessThan(0.1);
});
