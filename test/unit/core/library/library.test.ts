import { describe, expect, test } from "vitest";
import * as library from "../../../../src-core/index.ts";
import { scenarioAt } from "../analyses/simulate/scenarios.ts";

const { computeBounds, estimateEcho, InputError, readProject, retrackEcho, simulateSamples } = library;

const scenario = scenarioAt();
const samples = simulateSamples(scenario, { delayNs: -7.3 });

const changed = ({ i, q }, change) => ({
  i: i.map((row, pulse) => row.map((value, n) => change(value, n, pulse, 0))),
  q: q.map((row, pulse) => row.map((value, n) => change(value, n, pulse, 1))),
});

/** Errors in units of the estimate's own standard deviation. */
function repeated(count, setting, simulateOptions = {}, options = {}) {
  return Array.from({ length: count }, (_, trial) => {
    const made = simulateSamples(setting, { trial, ...simulateOptions });
    const fit = estimateEcho(setting, made, { waveform: simulateOptions.waveform, ...options });
    return { ...fit, error: (fit.rangeCm * (1 - made.delayNs / fit.delayNs)) / fit.rangeStdCm };
  });
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test("the exports are few, and stay", () => {
  expect(Object.keys(library).sort().join(" ")).toBe(
    "InputError checkProject computeBounds computeComparison computeTradeStudy estimateEcho findBestWaveform readProject retrackEcho samplePulse simulateSamples",
  );
});

describe("estimateEcho", () => {
  test("finds the delay, the sea and the levels, and knows its own error", async () => {
    const fit = estimateEcho(scenario, samples);
    expect(fit.status).toBe("ok");
    expect(Math.abs(fit.rangeCm + 7.3 * 14.9896)).toBeLessThan(3.5 * fit.rangeStdCm);
    expect(Math.abs(fit.swhM - 2)).toBeLessThan(0.5);
    expect(Math.abs(fit.echoSnrDb - 20)).toBeLessThan(1);
    expect(Math.abs(fit.noisePower - 1)).toBeLessThan(0.2);
    const known = { swhM: 2, echoSnrDb: 20, whiteFloorDb: -60, noisePower: 1 };
    const [{ rangeStdCm }] = (await computeBounds(scenario)).rows;
    expect(estimateEcho(scenario, simulateSamples(scenario), known).rangeStdCm / rangeStdCm).toBeCloseTo(
      1,
      2,
    );
  });

  test.each([1e-100, 3.7e-6, 2e4, 1e100])("does not care for a scale of %d", (scale) => {
    const plain = estimateEcho(scenario, samples);
    const scaled = estimateEcho(
      scenario,
      changed(samples, (value) => scale * value),
    );
    expect(scaled.delayNs).toBeCloseTo(plain.delayNs, 4);
    expect(scaled.noisePower / scale ** 2 / plain.noisePower).toBeCloseTo(1, 4);
  });

  test("takes a digitiser's whole numbers, and finds their rounding", () => {
    const counts = (rows) => rows.map((row) => Int16Array.from(row, (value) => Math.round(10 * value)));
    const fit = estimateEcho(scenario, { i: counts(samples.i), q: counts(samples.q) });
    expect(fit.status).toBe("ok");
    expect(Math.abs(fit.whiteFloorDb - 10 * Math.log10(1 / 1200))).toBeLessThan(1);
  });

  test.each([{}, { whiteFloorDb: -30 }])(
    "is unbiased by a floor 30 dB under the thermal noise, told %o",
    (known) => {
      const fits = repeated(30, scenario, { whiteFloorDb: -30 }, known);
      expect(fits.filter(({ status }) => status !== "ok")).toEqual([]);
      expect(mean(fits.map((fit) => fit.whiteFloorDb))).toBeCloseTo(-30, 0);
      expect(Math.abs(mean(fits.map(({ error }) => error)))).toBeLessThan(3.5 / Math.sqrt(30));
      expect(mean(fits.map(({ error }) => error ** 2))).toBeLessThan(1.9);
    },
  );

  test.each([
    ["MSK", {}, "msk"],
    ["LFM on a calm sea at 59 dB", { echoSnrDb: 59, sigmaZM: 0, instrument: { pulses: 30 } }, "lfm"],
    [
      "LFM at the Nyquist rate",
      { sampling: { oversampling: 1, samples: 24 }, instrument: { pulses: 30 } },
      "lfm",
    ],
    ["three pulses", { instrument: { pulses: 3 } }, "lfm"],
  ])("does not flag good samples: %s", (_, settings, waveform) => {
    const fits = repeated(20, scenarioAt(settings), { waveform });
    expect(fits.filter(({ status }) => status !== "ok")).toEqual([]);
  });

  const tone = (value, n, pulse, part) =>
    value + Math.SQRT2 * Math.cos(0.9 * n + 2.4 * pulse * pulse - (part * Math.PI) / 2);
  test.each([
    [
      "a floor that is given too low",
      () => simulateSamples(scenario, { whiteFloorDb: -30 }),
      { whiteFloorDb: -60 },
    ],
    ["MSK taken for LFM", () => simulateSamples(scenario, { waveform: "msk" })],
    ["LFM taken for MSK", () => samples, { waveform: "msk" }],
    ["a wrong wave height", () => samples, { swhM: 4 }],
    ["a wrong sampling rate", () => simulateSamples(scenarioAt({ sampling: { oversampling: 2.2 } }))],
    ["another antenna", () => simulateSamples(scenarioAt({ instrument: { beamwidthDeg: 0.6 } }))],
    ["an interferer as strong as the noise", () => changed(samples, tone)],
    ["a direct current", () => changed(samples, (value) => value + 2)],
    ["clipping", () => changed(samples, (value) => Math.max(-12, Math.min(12, value)))],
    ["a dead sample", () => changed(samples, (value, n) => (n === 30 ? 0 : value))],
    ["Q copied from I", () => ({ i: samples.i, q: samples.i })],
  ])("flags %s", (_, make, options = {}) => {
    const { status, message } = estimateEcho(scenario, make(), options);
    expect(status).toBe("misfit");
    expect(message).toMatch(/^The samples are \d\S* standard deviations from the model/);
  });

  test("finds no echo in noise alone, or in zeros", () => {
    expect(new Set(repeated(10, scenarioAt({ echoSnrDb: -99 })).map(({ status }) => status))).toEqual(
      new Set(["no-echo"]),
    );
    expect(
      estimateEcho(
        scenario,
        changed(samples, () => 0),
      ).status,
    ).toBe("no-echo");
  });
});

test("retrackEcho fits the mean power of the same samples", () => {
  const power = samples.i[0].map((_, n) =>
    mean(samples.i.map((row, p) => row[n] ** 2 + samples.q[p][n] ** 2)),
  );
  const fit = retrackEcho(scenario, power, { estimator: "wls3" });
  expect(Math.abs(fit.epochGate - (20 - 7.3 * 0.64))).toBeLessThan(1);
  expect(Math.abs(fit.amplitude / 200 - 1)).toBeLessThan(0.15);
  expect(retrackEcho(scenario, power.with(25, NaN)).status).toBe("missing");
  const inDb = retrackEcho(
    scenario,
    Array.from(power, (value) => 10 * Math.log10(value)),
    { estimator: "ls4", values: "dB" },
  );
  expect(inDb.mispointingDeg2).toBeCloseTo(
    retrackEcho(scenario, power, { estimator: "ls4" }).mispointingDeg2,
    6,
  );
});

test.each([
  [() => estimateEcho(scenario, undefined), "samples: This field is missing"],
  [() => estimateEcho(scenario, { i: samples.i[0], q: samples.q[0] }), "samples.i: "],
  [() => estimateEcho(scenario, { i: [], q: [] }), "samples.i: An empty list"],
  [() => estimateEcho(scenario, { i: samples.i, q: samples.q.slice(1) }), "i has 100 pulses and q has 99"],
  [() => estimateEcho(scenario, { i: [[1, 2]], q: [[1, 2]] }), "samples.i[0]: There are 2 values here"],
  [
    () =>
      estimateEcho(
        scenario,
        changed(samples, (value, n) => (n === 3 ? NaN : value)),
      ),
    "samples.i[0][3]",
  ],
  [() => estimateEcho(scenario, samples, { swh: 2 }), 'Did you mean "swhM"?'],
  [() => estimateEcho(scenario, samples, { waveform: "lfn" }), 'Did you mean "lfm"?'],
  [() => estimateEcho(scenario, samples, { noisePower: 1e-30 }), "options.noisePower"],
  [() => estimateEcho({ ...scenario, sampling: {} }, samples), "sampling.oversampling"],
  [() => simulateSamples(scenario, { delayNs: 40 }), "options.delayNs"],
  [() => simulateSamples(scenario, { seed: 0.5 }), "options.seed"],
  [() => simulateSamples(scenarioAt({ instrument: { pulses: 1e6 } })), "At most 625,000 pulses"],
  [() => retrackEcho(scenario, new Array(40).fill("1")), "power[0]"],
  [() => readProject({}), "a project file's bytes or text"],
  [() => computeBounds(null), "an object"],
])("a bad argument is named: %#", async (call, text) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(text);
});
