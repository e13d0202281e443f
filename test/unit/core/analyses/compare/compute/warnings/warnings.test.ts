import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { RunJob } from "../../../../../../../src-core/analyses/job.ts";
import { withValue } from "../../../../../../../src-core/fields/records.ts";
import { searchFingerprint } from "../../../../../../../src-core/scenario/optimum.ts";
import type { Scenario } from "../../../../../../../src-core/scenario/types.ts";
import { runStudy } from "../../../../../../../src-core/analyses/compare/compute/run.ts";
import { plainResult } from "../../../../../../../src-core/analyses/compare/present/export.ts";
import { causesOf } from "../../../../../../../src-core/analyses/compare/compute/warnings/causes.ts";
import {
  REMEDIES,
  WARNING_CODES,
} from "../../../../../../../src-core/analyses/compare/compute/warnings/warnings.ts";
import {
  INSTRUMENT,
  JOINT,
  LFM,
  MSK,
  projectAt,
  RRC,
  run,
  runJob,
  runJobWith,
  scenarioWith,
} from "../../scenarios.ts";

type Changes = Partial<Scenario>;
interface Example {
  warns: Changes;
  /** Just on the other side of the threshold. */
  quiet: Changes;
  says: RegExp;
  engine?: RunJob;
}

const FOUND = {
  id: "optimal",
  kind: "importedSpectrum",
  scaling: "asIs",
  frequencyMHz: [0, 160],
  power: [1, 1],
  foundFor: searchFingerprint(scenarioWith()),
} as const;

const instrument = (changes: Partial<Scenario["instrument"]>): Changes => ({
  instrument: { ...INSTRUMENT, ...changes },
});
const sampling = (oversampling: number, samples: number, leadingEdgeSample?: number): Changes => ({
  sampling: { oversampling, samples, leadingEdgeSample, delayOffsets: 2 },
});
const budget = (changes, more = {}): Changes => ({
  ...instrument({ carrierGHz: 13.575, pulseRateHz: 1000, ...more }),
  linkBudget: { peakPowerW: 7, pulseLengthUs: 100, lossesDb: 3, noiseTemperatureK: 600, ...changes },
});
const train = (changes): Changes => ({
  ...instrument({ carrierGHz: 13.575, pulseRateHz: 2500, correlatedPulses: true, ...changes }),
  sampling: { oversampling: 1, samples: 32, delayOffsets: 1 },
  sea: { sigmaZM: [0.5] },
  waveforms: [LFM],
});
const seas = (...sigmaZM: number[]): Changes => ({ sea: { sigmaZM } });
const bpsk: Changes = { waveforms: [{ id: "bpsk", kind: "bpsk" }] };
const jason = (pulseRateHz: number): Changes => ({
  ...instrument({ altitudeKm: 1336, earthCurvature: true, carrierGHz: 13.575, pulseRateHz }),
  operatingPoint: { sigmaZM: 0.5 },
});
const linkBudget = {
  peakPowerW: 7,
  pulseLengthUs: 105,
  antennaGainDb: 42,
  lossesDb: 3,
  noiseTemperatureK: 600,
};
const peaky: Changes = { ...instrument({ carrierGHz: 13.575 }), linkBudget, waveforms: [LFM, RRC] };
const measured = (rangeStdCm: number): Changes => ({
  measuredNoise: { label: "Test", swhM: [1], rangeStdCm: [rangeStdCm] },
});
const inexactOnRoughSea = (relativeError: number) =>
  runJobWith((curves, { spread }) => {
    if (spread > 2) curves.relativeError = relativeError;
  });

const EXAMPLES: Record<string, Example> = {
  "required-not-met-in-flight": {
    // The best bound is 1.6 cm, and 3.3 cm in flight.
    warns: { requiredRangeStdCm: 3 },
    quiet: { requiredRangeStdCm: 3.6 },
    says: /^The required 3 cm is met only because .* the best bound is 3.\d\d cm/,
  },
  "required-out-of-reach": {
    warns: { requiredRangeStdCm: 0.55 },
    quiet: { requiredRangeStdCm: 1 },
    says: /^LFM cannot reach the required 0.55 cm/,
  },
  "not-identifiable": {
    warns: { ...sampling(0.25, 2, 0), unknowns: JOINT, waveforms: [MSK] },
    quiet: { ...sampling(0.25, 2, 0), waveforms: [MSK] },
    says: /cannot identify the delay.* for MSK .*fewer unknowns/,
  },
  // σz = 1 m needs 5 × 2.135 + 2 = 12.67 cells, which is 26 samples, to either side.
  "window-cuts-edge": {
    warns: sampling(2, 52),
    quiet: sampling(2, 53),
    says: /wave height of 4 m .* at least 53 samples/,
  },
  "window-cuts-pulse": {
    warns: { ...bpsk, ...sampling(2, 84) },
    quiet: { ...bpsk, ...sampling(2, 85) },
    says: /BPSK.* at least 85 samples/,
  },
  undersampled: { warns: sampling(0.99, 64), quiet: sampling(1, 64), says: /oversampling 0.99/ },
  "low-accuracy": {
    engine: inexactOnRoughSea(0.0012),
    warns: {},
    quiet: seas(0, 0.25),
    says: /wave height of 4 m .* up to 0.12%/,
  },
  "duty-cycle": {
    warns: budget({ pulseLengthUs: 1540 }),
    quiet: budget({ pulseLengthUs: 1000 }),
    says: /duty cycle is 154%/,
  },
  "gain-against-beam": {
    // 36,400/1.2² is 44.03 dB, and 28,000/1.2² is 42.89 dB.
    warns: budget({ antennaGainDb: 44.1 }),
    quiet: budget({ antennaGainDb: 44 }),
    says: /44.1 dB is more than any beam of 1.2° can have \(44.0 dB\). The usual is 42.9 dB.* 2.4 dB too strong/,
  },
  "pulses-correlated": {
    warns: jason(2000),
    quiet: jason(1800),
    says: /up to 1,8[5-9]\d Hz.* Turn on correlated/,
  },
  "short-train": {
    warns: train({ pulsesPerBurst: 31 }),
    quiet: train({ pulsesPerBurst: 32 }),
    says: /a burst has only 31 pulses/,
  },
  "sar-rough-sea": {
    warns: { ...train({}), ...seas(0.76), retrackers: ["sar3"] },
    quiet: { ...train({}), ...seas(0.75), retrackers: ["sar3"] },
    says: /sar3 is too hopeful at a wave height of 3.04 m/,
  },
  "outside-allocation": {
    warns: instrument({ carrierGHz: 13.575, bandwidthMHz: 351 }),
    quiet: instrument({ carrierGHz: 13.575, bandwidthMHz: 350 }),
    says: /13.25–13.75 GHz.* room for 350 MHz, too little for MSK \(351 MHz\)\./,
  },
  "wider-than-band": {
    warns: { waveforms: [{ id: "chirp", kind: "chirp", timeBandwidth: 20 }] },
    quiet: { waveforms: [{ id: "chirp", kind: "chirp", timeBandwidth: 1000 }] },
    says: /99% of the power of Chirp/,
  },
  "peak-power-exceeded": {
    warns: peaky,
    quiet: { ...peaky, heldEqual: "peakPower" },
    says: /7 W.* RRC needs 3.\d dB more/,
  },
  "wide-angle": {
    warns: instrument({ altitudeKm: 100, beamwidthDeg: 10, bandwidthMHz: 4 }),
    quiet: instrument({ altitudeKm: 100, beamwidthDeg: 10, bandwidthMHz: 5 }),
    says: /6.2° from nadir/,
  },
  "beam-limited": {
    warns: instrument({ beamwidthDeg: 0.12 }),
    quiet: instrument({ beamwidthDeg: 0.14 }),
    says: /beam-limited/,
  },
  "nadir-outside-beam": {
    warns: instrument({ mispointingDeg: 0.61 }),
    quiet: instrument({ mispointingDeg: 0.6 }),
    says: /6.2 dB weaker/,
  },
  "bound-exceeds-window": {
    warns: { q0Db: [-80, -40] },
    quiet: { q0Db: [-72, -40] },
    says: /exceeds 4.3 m.* echo SNR of −18.3 dB/,
  },
  "swh-bound-exceeds-swh": {
    warns: { ...seas(0.02), unknowns: JOINT },
    quiet: { ...seas(1), unknowns: JOINT },
    says: /wave height of 0.08 m/,
  },
  "calm-sea-swh": { warns: { unknowns: JOINT }, quiet: { unknowns: ["delay", "sigma0"] }, says: /infinite/ },
  "retracker-not-identifiable": {
    warns: { ...sampling(1, 3), retrackers: ["ls3", "ls4"], waveforms: [LFM] },
    quiet: { ...sampling(1, 3), retrackers: ["ls3"], waveforms: [LFM] },
    says: /no prediction for ls4 with LFM/,
  },
  "gain-out-of-reach": {
    warns: { q0Db: [-40, -15] },
    quiet: { q0Db: [-40, -25] },
    says: /for MSK .* 46.7 dB: LFM cannot match/,
  },
  "gain-uncertain": {
    engine: inexactOnRoughSea(0.0009),
    warns: { q0Db: [-30] },
    quiet: { q0Db: [-60] },
    says: /more than 0.05 dB for MSK at a wave height of 4 m/,
  },

  "optimum-outdated": {
    warns: { waveforms: [FOUND], unknowns: JOINT },
    quiet: { waveforms: [FOUND] },
    says: /^optimal was found for other inputs/,
  },
  "measured-below-bound": {
    warns: measured(1.85),
    quiet: measured(1.95),
    says: /^The measured noise lies below/,
  },
};

const warningsOf = async (changes: Changes, code: string, engine?: RunJob) =>
  (await run(changes, engine)).warnings
    .filter((warning) => warning.code === code)
    .map(({ message }) => message);

test.each(Object.entries(EXAMPLES))(
  "%s is given once, and only past its threshold",
  async (code, { warns, quiet, says, engine }) => {
    expect(await warningsOf(warns, code, engine)).toEqual([expect.stringMatching(says)]);
    expect(await warningsOf(quiet, code, engine)).toEqual([]);
  },
);

test("every code has an example here and a line in the manual", () => {
  const manual = readFileSync("docs/results.md", "utf8").split("## Warnings")[1];
  expect(Array.from(manual.matchAll(/^\| `([a-z-]+)`/gm), ([, code]) => code)).toEqual(WARNING_CODES);
  expect(Object.keys(EXAMPLES)).toEqual(WARNING_CODES);
});

test.each(Object.entries(EXAMPLES))("%s leads to a field", async (code, { warns, engine }) => {
  const facts = code === "wider-than-band" ? (await run(warns, engine)).waveforms : [];
  expect(causesOf(code, scenarioWith(warns), facts)).not.toEqual([]);
});

test("a warning about the roughest sea leads to the axis, or to an operating sea beyond it", () => {
  const last = (sigmaZM) =>
    causesOf("window-cuts-edge", scenarioWith({ ...seas(0, 1), operatingPoint: { sigmaZM } }), []).at(-1);
  expect([last(1), last(2)]).toEqual(["sea.sigmaZM", "operatingPoint.sigmaZM"]);
});

describe("a window that cuts the edge", () => {
  test.each([
    [25, 1],
    [26, 0],
    [37, 0],
    [38, 1],
  ])("is noticed on either side: edge at sample %d of 64", async (edge, count) => {
    expect(await warningsOf(sampling(2, 64, edge), "window-cuts-edge")).toHaveLength(count);
  });

  test("is noticed on an operating sea that is off the axis", async () => {
    expect(await warningsOf({ operatingPoint: { sigmaZM: 2 } }, "window-cuts-edge")).toEqual([
      expect.stringContaining("at a wave height of 8 m (σz = 2 m)"),
    ]);
  });

  test("is the reference study's only fault, and the example has none", async () => {
    const warnings = async (path: string) =>
      plainResult((await runStudy(projectAt(path), runJob)).scenarios[0]).warnings;
    expect(await warnings("examples/paper.echobound")).toEqual([]);
    expect(await warnings("test/fixtures/reference/paper.echobound")).toEqual([
      { code: "window-cuts-edge", message: expect.stringContaining("16 m (σz = 4 m)") as string },
    ]);
  });
});

test("a carrier in no allocated band is named", async () => {
  expect(await warningsOf(instrument({ carrierGHz: 10 }), "outside-allocation")).toEqual([
    expect.stringContaining("10 GHz, is in none"),
  ]);
});

test("a gain is too low from 4 dB under the usual", async () => {
  expect(await warningsOf(budget({ antennaGainDb: 38.9 }), "gain-against-beam")).toEqual([]);
  expect(await warningsOf(budget({ antennaGainDb: 38.8 }), "gain-against-beam")).toEqual([
    expect.stringContaining("8.2 dB too weak"),
  ]);
});

test("pulses must fit in one measurement", async () => {
  expect(await warningsOf(budget({}, { measurementRateHz: 10 }), "duty-cycle")).toEqual([]);
  expect(await warningsOf(budget({}, { measurementRateHz: 20 }), "duty-cycle")).toEqual([
    expect.stringContaining("100 pulses take 100 ms, but a measurement lasts only 50 ms"),
  ]);
});

test.each(Object.entries(REMEDIES))("the remedy for %s ends it", async (code, { path, value }) => {
  const mended = withValue(
    scenarioWith({ ...EXAMPLES[code].warns, ...sampling(1, 32), ...seas(0.25) }),
    path,
    value,
  );
  expect(await warningsOf(mended, code)).toEqual([]);
});
