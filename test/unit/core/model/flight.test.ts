/** The flight knows no J0, so its agreement with w_m checks both. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { flightOf } from "../../../../src-core/model/simulator/flight/flight.ts";
import { seaOnLines } from "../../../../src-core/model/simulator/flight/moving-sea.ts";
import { gaussPanels, integrate } from "../../../../src-core/numerics/gauss.ts";
import { RandomStream } from "../../../../src-core/numerics/random.ts";
import { normalDensity } from "../../../../src-core/numerics/special.ts";
import { sampleTimes } from "../../../../src-core/scenario/setup.ts";
import { noiseCorrelation } from "../../../../src-core/waveforms/hamming.ts";
import { pulseOf } from "../../../../src-core/waveforms/pulse.ts";
import { between, paperSetup, seeded, SHAPES } from "./setups.ts";

const LFM = { kind: "lfm" };
const MSK = { kind: "msk" };
const FAST = { doppler: 0.04, heaveRad: 0.02, burstPulses: 64, beams: 64 };
const SLOW = { doppler: 0.28, heaveRad: 0.2, burstPulses: 90, beams: 64 };
const DELAY = 0.3;

/** J0(√square), which is I0 for a negative square. */
function bessel(square) {
  const [wave, size] = [square < 0 ? Math.cosh : Math.cos, Math.sqrt(Math.abs(square))];
  const points = 16 + Math.ceil(size / 2);
  let sum = 0;
  for (let j = 0; j < points; j++) sum += wave(size * Math.sin((Math.PI * (j + 0.5)) / (2 * points)));
  return sum / points;
}

/** w_m(u). */
function flatSea({ decay, sharpness, mispointingRad: xi }, { doppler, heaveRad }, lag, u) {
  const heave = Math.exp(-((heaveRad * lag) ** 2) / 2);
  if (heave < 1e-9) return 0;
  const x = (decay * u) / sharpness;
  const b = 2 * Math.PI * doppler * Math.sqrt(u) * lag;
  const z = sharpness * Math.sqrt(x) * Math.sin(2 * xi);
  const pattern = Math.exp(-sharpness * (Math.sin(xi) ** 2 + x * Math.cos(2 * xi)));
  return pattern * bessel(b * b - z * z) * heave;
}

/** A_m between two times, for each lag. */
function formula({ setup, spread, train }, [early, late], lags) {
  const pulse = pulseOf(setup.signal);
  const waves = spread > 0 ? gaussPanels(-6, 6, Math.ceil(2 * spread)) : null;
  const pair = (u) => pulse.at(early - u) * pulse.at(late - u);
  const seen = (u) => (waves ? integrate(waves, (z) => normalDensity(z) * pair(u + spread * z)) : pair(u));
  const last = Math.min(12 / setup.beam.decay, late + pulse.support + 6 * spread);
  const { positions, weights } = gaussPanels(0, Math.sqrt(Math.max(last, 0)), 20 + Math.ceil(last / 3));
  const rings = positions.map((r, k) => 2 * r * weights[k] * seen(r * r));
  return lags.map((lag) =>
    positions.reduce((sum, r, k) => sum + rings[k] * flatSea(setup.beam, train, lag, r * r), 0),
  );
}

function seaCase({ shape = LFM, spread = 1, train = FAST, instrument = {}, sampling = {} }) {
  const window = { oversampling: 1, samples: 24, leadingEdgeSample: 8, ...sampling };
  const setup = paperSetup(shape, { beamwidthDeg: 0.4, ...instrument }, window);
  return { setup, spread, train, times: sampleTimes(setup.window, DELAY) };
}

const GATE_PAIRS = [
  [0, 0],
  [7, 7],
  [8, 9],
  [10, 10],
  [16, 17],
  [23, 23],
];

test.each([
  ["a fast train", {}],
  ["a slow train", { train: SLOW }],
  ["a train so slow that its pulses are independent", { train: { ...SLOW, doppler: 30, heaveRad: 20 } }],
  ["a calm sea", { spread: 0, train: { ...FAST, heaveRad: 0.0032 } }],
  ["a calm sea under a slow train", { spread: 0, train: { ...SLOW, heaveRad: 0.03 } }],
  ["ripples", { spread: 0.05, shape: MSK, sampling: { oversampling: 2 } }],
  ["a sea that fills the window", { spread: 4 }],
  ["a roll", { instrument: { mispointingDeg: 0.3 } }],
  ["a wide beam, whose far sea the sidelobes reach", { instrument: { beamwidthDeg: 1 } }],
  ["a pencil beam", { instrument: { beamwidthDeg: 0.03 }, spread: 0.3 }],
  ["an unbroken train", { train: { doppler: 0.056, heaveRad: 0.039, burstPulses: 460, beams: 64 } }],
  ["BPSK", { shape: { kind: "bpsk" } }],
  ["a chirp", { shape: { kind: "chirp", timeBandwidth: 200 } }],
  ["a Hamming window", { instrument: { receiverWindow: "hamming" } }],
])("the facets' covariance between pulses is that of w_m: %s", (_, settings) => {
  const sea = seaCase(settings);
  const { setup, spread, train, times } = sea;
  const pulse = pulseOf(setup.signal);
  const { count, slices } = seaOnLines(setup, pulse, spread, train, train.burstPulses);
  const lags = [0, 1, 2, 5, 13, 30, train.burstPulses - 1];
  const byLag = lags.map((lag) =>
    slices.map(({ rms }) =>
      rms.reduce(
        (sum, value, k) =>
          sum + (k % (count / 2) ? 2 : 1) * value ** 2 * Math.cos((2 * Math.PI * k * lag) / count),
        0,
      ),
    ),
  );
  const peak = formula(sea, [times[10], times[10]], [0])[0];
  for (const [i, j] of GATE_PAIRS) {
    const expected = formula(sea, [times[i], times[j]], lags);
    const pair = slices.map(({ delay }) => pulse.at(times[i] - delay) * pulse.at(times[j] - delay));
    const actual = byLag.map((powers) => powers.reduce((sum, power, k) => sum + power * pair[k], 0));
    // Each gate on its own scale, so that the sidelobes ahead of the edge count too.
    const scale = Math.max(Math.abs(expected[0]), i === j ? 1e-3 * peak : 0.1 * peak);
    lags.forEach((_, m) => expect(Math.abs(actual[m] - expected[m]) / scale).toBeLessThan(0.005));
  }
});

describe("simulated pulses", () => {
  const BURSTS = 600;
  const SNR = 20;
  const sea = seaCase({
    train: { ...FAST, burstPulses: 24, beams: 24 },
    instrument: { mispointingDeg: 0.2 },
  });
  const { setup, spread, train, times } = sea;
  const pulses = (count, multilook?) =>
    Float64Array.from(
      [
        ...flightOf(setup, spread, train).echoes(
          { delay: DELAY, snr: SNR, floor: 1e-6 },
          count,
          new RandomStream(3, 0),
          multilook,
        ),
      ].flatMap((block) => [...block]),
    );
  const samples = pulses(24 * BURSTS);

  /** The mean product of gate i of one pulse and gate j `lag` pulses later, less `expected`, in standard errors. */
  function departure([i, j], first, lag, expected, crossed = false) {
    const products = Array.from({ length: 2 * (BURSTS - 1) }, (_, k) => {
      const row = 2 * (24 * (k >> 1) + first);
      return samples[(row + (k & 1)) * 24 + i] * samples[(row + 2 * lag + ((k & 1) ^ +crossed)) * 24 + j];
    });
    const mean = products.reduce((sum, value) => sum + value) / products.length;
    const squares = products.reduce((sum, value) => sum + (value - mean) ** 2, 0);
    return Math.abs(mean - expected) / (Math.sqrt(squares) / products.length);
  }

  test("have the covariance R_m", () => {
    const lags = [0, 1, 3, 8, 20];
    for (const [i, j] of GATE_PAIRS) {
      formula(sea, [times[i], times[j]], lags).forEach((echo, m) => {
        const noise = m === 0 ? noiseCorrelation(pulseOf(setup.signal), times[j] - times[i]) : 0;
        expect(departure([i, j], 2, lags[m], SNR * echo + noise)).toBeLessThan(4);
      });
    }
  });

  test("are far from independent within a burst, and independent across bursts and between I and Q", () => {
    expect(departure([9, 9], 22, 1, 0)).toBeGreaterThan(10);
    expect(departure([9, 9], 23, 1, 0)).toBeLessThan(4);
    expect(departure([9, 9], 5, 2, 0, true)).toBeLessThan(4);
  });

  test("are Gaussian at the foot of the leading edge", () => {
    const foot = samples.filter((_, k) => k % 24 === 7);
    const moment = (order) => foot.reduce((sum, value) => sum + value ** order, 0) / foot.length;
    expect(Math.abs(moment(4) / moment(2) ** 2 - 3)).toBeLessThan(0.25);
  });

  test("come as asked for with a short last burst, whether or not beams are formed", () => {
    expect(pulses(53)).toHaveLength(2 * 53 * 24);
    expect(pulses(53, new Float64Array(24))).toEqual(pulses(53));
  });
});

test("nothing leaks out of the band", () => {
  const { setup, train } = seaCase({ sampling: { oversampling: 2, samples: 48, leadingEdgeSample: 16 } });
  const [block] = flightOf(setup, 0, train).echoes(
    { delay: DELAY, snr: 1e6, floor: 1e-6 },
    256,
    new RandomStream(1, 0),
  );
  // A narrow filter at the Nyquist frequency, twice the band's edge, with unit gain for white noise.
  const taps = Array.from({ length: 48 }, (_, i) => (-1) ** i * Math.exp(-(((i - 23.5) / 4) ** 2) / 2));
  let power = 0;
  for (let row = 0; row < 512; row++) {
    power +=
      (taps.reduce((sum, tap, i) => sum + tap * block[48 * row + i], 0) / Math.hypot(...taps)) ** 2 / 512;
  }
  expect(Math.abs(power / 1e-6 - 1)).toBeLessThan(0.25);
});

test("a long unbroken train comes in blocks of bounded size", () => {
  const { setup, train } = seaCase({
    shape: MSK,
    train: { ...SLOW, burstPulses: 1e6 },
    sampling: { samples: 10 },
  });
  const [first, second] = flightOf(setup, 1, train).echoes(
    { delay: 0, snr: 1, floor: 1e-6 },
    1e6,
    new RandomStream(1, 0),
  );
  expect([first.length, second.length]).toEqual([2 * 1920 * 10, 2 * 1920 * 10]);
});

test("every sea and train gives finite samples and beams", () => {
  const settings = fc.record({
    shape: fc.constantFrom(...SHAPES),
    spread: fc.oneof(fc.constant(0), between(0.01, 20)),
    oversampling: between(0.25, 8),
    beamwidthDeg: between(0.01, 5),
    tilt: fc.constantFrom(0, 0.3, 1),
    doppler: between(0.003, 3),
    heaveRad: fc.oneof(fc.constant(0), between(1e-3, 30)),
    burstPulses: fc.integer({ min: 1, max: 9 }),
  });
  const isFinite = ({ shape, spread, oversampling, beamwidthDeg, tilt, ...train }) => {
    const setup = paperSetup(
      shape,
      { beamwidthDeg, mispointingDeg: tilt * beamwidthDeg },
      { oversampling, samples: 6 },
    );
    const multilook = new Float64Array(6);
    const flight = flightOf(setup, spread, { ...train, beams: train.burstPulses });
    const blocks = [
      ...flight.echoes({ delay: 0, snr: 1e6, floor: 1e-6 }, 10, new RandomStream(1, 0), multilook),
    ];
    return [...blocks, multilook].every((values) => values.every(Number.isFinite));
  };
  fc.assert(fc.property(settings, isFinite), seeded(20));
});
