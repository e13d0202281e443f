/** The simulator never sees R, so their agreement checks both. */
import fc from "fast-check";
import { Matrix, CholeskyDecomposition, inverse } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { echoCovariance, noiseCovariance } from "../../../../../src-core/model/covariance/echo.ts";
import { sampleCovariance } from "../../../../../src-core/model/ml/sample-covariance.ts";
import { RandomStream } from "../../../../../src-core/numerics/random.ts";
import { setupOf } from "../../../../../src-core/scenario/setup.ts";
import { simulatorOf } from "../../../../../src-core/model/simulator/simulator.ts";
import { scenarioAt } from "../../analyses/simulate/scenarios.ts";

const PULSES = 3000;

function simulated({ shape, spread = 0.5, snr = 300, ...settings }) {
  const setup = setupOf(scenarioAt({ ...settings, sampling: { samples: 32, ...settings.sampling } }), shape);
  const truth = { delay: 0.37 / setup.window.oversampling, snr, floor: 1e-6 };
  const echoes = simulatorOf(setup, spread).echoes(truth, PULSES, new RandomStream(5, 0));
  return { setup, spread, ...truth, matrix: sampleCovariance(echoes, setup.window.samples).matrix };
}

/**
 * How far S is from R, in standard errors. In the basis where R is I, every direction counts the same, even those
 * out of the band that hold a millionth of the noise.
 */
function departures({ setup, spread, delay, snr, matrix }) {
  const size = setup.window.samples;
  const square = (flat) => Matrix.from1DArray(size, size, flat);
  const { value, derivatives } = echoCovariance(setup, { delay, spread }, ["delay", "spreadSquared"]);
  const model = square(value)
    .mul(snr)
    .add(square(noiseCovariance(setup)));
  const white = inverse(
    new CholeskyDecomposition(Matrix.add(model, model.transpose()).div(2)).lowerTriangularMatrix,
  );
  const whitened = (flat) => white.mmul(square(flat)).mmul(white.transpose());
  const excess = whitened(matrix).sub(Matrix.eye(size));

  const entries = excess
    .to2DArray()
    .flatMap((row, i) =>
      row.slice(0, i + 1).map((entry, j) => entry * Math.sqrt(i === j ? PULSES : 2 * PULSES)),
    );
  const chiSquared = entries.reduce((sum, z) => sum + z * z, 0);
  const along = (flat) => (Math.sqrt(PULSES) * whitened(flat).dot(excess)) / whitened(flat).norm();
  return {
    all: (chiSquared - entries.length) / Math.sqrt(2 * entries.length),
    worstEntry: Math.max(...entries.map(Math.abs)),
    level: along(value),
    delay: along(derivatives[0]),
    spread: along(derivatives[1]),
  };
}

const lfm = { kind: "lfm" };
const msk = { kind: "msk" };
const narrowAndTilted = { beamwidthDeg: 0.4, mispointingDeg: 0.3, earthCurvature: true };

test.each([
  ["LFM on a calm sea", { shape: lfm, spread: 0 }],
  ["LFM on a rough sea", { shape: lfm, spread: 2 }],
  ["LFM at 60 dB", { shape: lfm, snr: 1e6 }],
  ["LFM at the Nyquist rate", { shape: lfm, sampling: { oversampling: 1 } }],
  [
    "LFM below it, in a narrow beam",
    { shape: lfm, sampling: { oversampling: 0.4 }, instrument: { beamwidthDeg: 0.3 } },
  ],
  ["LFM under a wide beam", { shape: lfm, instrument: { beamwidthDeg: 10 } }],
  ["LFM, mispointed", { shape: lfm, instrument: narrowAndTilted }],
  ["LFM in a window inside the edge", { shape: lfm, spread: 20, sampling: { samples: 16 } }],
  ["MSK on a calm sea at 60 dB", { shape: msk, spread: 0, snr: 1e6 }],
  ["MSK with ripples", { shape: msk, spread: 0.04, sampling: { oversampling: 3.3, leadingEdgeSample: 9 } }],
  ["MSK behind a receiver", { shape: msk, instrument: { receiverBandwidthMHz: 400 } }],
  ["LFM behind a Hamming window", { shape: lfm, instrument: { receiverWindow: "hamming" } }],
  ["MSK behind one, in noise", { shape: msk, snr: 3, instrument: { receiverWindow: "hamming" } }],
  ["MSK under a pencil beam", { shape: msk, snr: 1e5, instrument: { beamwidthDeg: 0.02 } }],
  ["BPSK", { shape: { kind: "bpsk" } }],
  ["a chirp", { shape: { kind: "chirp", timeBandwidth: 200 } }],
  ["GMSK", { shape: { kind: "gmsk", bt: 0.3 } }],
  ["RRC", { shape: { kind: "rrc", rollOff: 0.35 } }],
  ["a Gaussian pulse", { shape: { kind: "gaussian" }, sampling: { oversampling: 4 } }],
  [
    "an import",
    { shape: { kind: "importedSpectrum", scaling: "asIs", frequencyMHz: [0, 200, 450], power: [1, 2, 0.1] } },
  ],
])("the sample covariance agrees with R: %s", (_, settings) => {
  const { worstEntry, ...rest } = departures(simulated(settings));
  expect(worstEntry).toBeLessThan(4.7);
  for (const [name, z] of Object.entries(rest)) expect(Math.abs(z), name).toBeLessThan(4);
});

describe("the comparison fails", () => {
  const truth = simulated({ shape: lfm });
  const withBeam = (instrument) => ({ ...truth.setup, beam: setupOf(scenarioAt({ instrument }), lfm).beam });

  test.each([
    ["a delay 0.03 cells off", { delay: truth.delay + 0.03 }, "delay"],
    ["waves 10% higher", { spread: 0.55 }, "spread"],
    ["an echo 0.15 dB stronger", { snr: 310.5 }, "level"],
    ["mispointing by 0.2°", { setup: withBeam({ mispointingDeg: 0.2 }) }, "level"],
    ["twice the floor", { matrix: truth.matrix.map((value, j) => value + (j % 33 ? 0 : 1e-6)) }, "all"],
  ])("for %s", (_, change, statistic) => {
    expect(Math.abs(departures({ ...truth, ...change })[statistic])).toBeGreaterThan(4);
  });
});

test("every sea and setting within the limits gives finite samples", () => {
  const logUniform = (min, max) =>
    fc.double({ min: Math.log(min), max: Math.log(max), noNaN: true }).map(Math.exp);
  const settings = fc.record({
    shape: fc.constantFrom(lfm, msk),
    spread: fc.oneof(
      fc.constant(0),
      fc.integer({ min: 1, max: 400 }).map((tenths) => tenths / 10),
    ),
    oversampling: logUniform(0.25, 16),
    beamwidthDeg: logUniform(0.01, 10),
    tilt: fc.constantFrom(0, 0.3, 1),
    late: fc.constantFrom(0, 0.5, 1),
  });
  const isFinite = ({ shape, spread, oversampling, beamwidthDeg, tilt, late }) => {
    const instrument = { beamwidthDeg, mispointingDeg: tilt * beamwidthDeg };
    const setup = setupOf(scenarioAt({ instrument, sampling: { oversampling, samples: 6 } }), shape);
    const truth = { delay: late / oversampling, snr: 1e6, floor: 1e-6 };
    const [block] = simulatorOf(setup, spread).echoes(truth, 1, new RandomStream(1, 0));
    return block.every(Number.isFinite);
  };
  fc.assert(fc.property(settings, isFinite), { seed: 1, numRuns: 30 });
});
