/**
 * Prints seeded random trains, each with the rows of slow_trains.py, one a line. It needs NumPy and SciPy.
 *   npx tsx test/peer/trains.ts SEED...
 */
import { execFileSync } from "node:child_process";
import { RandomStream } from "../../src-core/numerics/random.ts";
import { setupOf } from "../../src-core/scenario/setup.ts";
import { echoSnrOverQ0Db } from "../../src-core/scenario/units.ts";
import { noiseCorrelation } from "../../src-core/waveforms/hamming.ts";
import { pulseOf } from "../../src-core/waveforms/pulse.ts";
import { SHAPES } from "../unit/core/model/setups.ts";

function randomScenario(seed) {
  const random = new RandomStream(seed, 0);
  const oneOf = (...items) => items[Math.floor(random.uniform() * items.length)];
  const between = (low, high) => Number((low * (high / low) ** random.uniform()).toPrecision(3));
  const shape = SHAPES[seed % SHAPES.length];
  const beamwidthDeg = between(0.15, 1.6);
  const pulses = Math.round(between(40, 500));
  const samples = Math.round(between(28, 48));
  const sigmaZM = oneOf(0, between(0.03, 0.3), between(0.2, 0.6), between(0.4, 1.5));
  const scenario = {
    id: `seed-${seed}`,
    instrument: {
      altitudeKm: between(300, 2000),
      beamwidthDeg,
      bandwidthMHz: oneOf(320, 320, 480, 100),
      pulses,
      carrierGHz: oneOf(5.3, 13.575, 13.575, 35.75),
      pulseRateHz: between(1500, 20_000),
      correlatedPulses: true,
      pulsesPerBurst: oneOf(undefined, 32, Math.round(between(3, 40))),
      earthCurvature: oneOf(true, false),
      mispointingDeg: oneOf(0, 0, Number((beamwidthDeg * between(0.1, 0.8)).toPrecision(2))),
      receiverBandwidthMHz: oneOf(undefined, undefined, undefined, between(250, 700)),
      receiverWindow: oneOf("none", "none", "none", "hamming"),
    },
    sampling: {
      oversampling: oneOf(1, 1, 2, between(1, 3)),
      samples,
      leadingEdgeSample: Math.round(samples * between(0.3, 0.5)),
      delayOffsets: oneOf(1, 2, 8),
    },
    sea: { sigmaZM: [sigmaZM], verticalSpeedMps: oneOf(undefined, undefined, between(0.02, 10)) },
    waveforms: [{ id: shape.kind, ...shape }],
    unknowns: oneOf(["delay"], ["delay", "sigma0"], ...Array(3).fill(["delay", "swh", "sigma0"])),
    retrackers: ["ls3", "ls4", "wls3", "sar3"],
  };
  // The peer differentiates the pulse on a calm sea, which a cusp at its peak does not allow.
  if (["bpsk", "chirp"].includes(shape.kind) && sigmaZM === 0) scenario.sea.sigmaZM = [0.02];
  return { ...scenario, q0Db: [-5, 15, 35, 55].map((db) => Math.round(db - echoSnrOverQ0Db(scenario))) };
}

function slowRows(scenario) {
  const { signal, beam, window } = setupOf(scenario, scenario.waveforms[0]);
  const pulse = pulseOf(signal);
  const kinked = pulse.kinks.length > 0;
  const step = kinked ? 1 / 512 : 1 / (32 * pulse.detail);
  const reach = Math.min(pulse.support, 40 / beam.decay + 2 * window.samples);
  const table = {
    step,
    kinked,
    detail: pulse.detail,
    values: Array.from({ length: Math.ceil(reach / step) + 1 }, (_, i) => pulse.at(i * step)),
    noise: Array.from({ length: window.samples }, (_, lag) =>
      noiseCorrelation(pulse, lag / window.oversampling),
    ),
  };
  const input = JSON.stringify({ scenario, pulse: table });
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
  const rows = execFileSync("python3", ["test/peer/slow_trains.py"], {
    input,
    env,
    encoding: "utf8",
  });
  return JSON.parse(rows, (_, value) => (typeof value === "number" ? Number(value.toPrecision(7)) : value));
}

for (const seed of process.argv.slice(2)) {
  const scenario = randomScenario(Number(seed));
  console.log(JSON.stringify({ scenario, rows: slowRows(scenario) }));
}
