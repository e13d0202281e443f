import { describe, expect, it } from "vitest";
import { InputError } from "../../../../src-core/text/input-error.ts";
import { gaussPanels, integrate } from "../../../../src-core/numerics/gauss.ts";
import { signalFacts } from "../../../../src-core/waveforms/facts.ts";
import { waveformLabel } from "../../../../src-core/waveforms/labels.ts";
import { offsetQpskPeakFactor } from "../../../../src-core/waveforms/peak-factor.ts";
import { pulseOf, pulseTable } from "../../../../src-core/waveforms/pulse.ts";
import { matrixError, SHAPES } from "../model/setups.ts";

const signal = (shape, receiverBand = null) => ({ shape, bandwidthMHz: 320, receiverBand });
const TIMES = [0, 0.13, 0.5, 1, 1.7, 2.3, 4.1, 9.9, 31.4, 250.2];

const unevenChip = {
  kind: "importedChip",
  scaling: "band",
  timeNs: [0, 1, 2.5, 3, 7],
  amplitude: [0, 2, 3, -1, 0],
};
const sloped = { kind: "importedSpectrum", scaling: "band", frequencyMHz: [10, 60, 200], power: [1, 3, 0.2] };

function expectSamePulse(shape, other, tolerance) {
  const [one, two] = [shape, other].map((each) => pulseOf(signal(each)));
  for (const time of TIMES) expect(Math.abs(one.at(time) - two.at(time))).toBeLessThan(tolerance);
}

describe.each([...SHAPES, unevenChip, sloped])("$kind", (shape) => {
  const sent = pulseOf(signal(shape));
  const transform = (cutoff, time) =>
    2 * integrate(gaussPanels(0, cutoff, 100), (f) => sent.spectrum(f) * Math.cos(2 * Math.PI * f * time));

  it("has unit energy and an even pulse", () => {
    expect(sent.at(0)).toBeCloseTo(1, 9);
    expect(sent.at(-0.7)).toBeCloseTo(sent.at(0.7), 12);
  });

  it.each([{}, { receiverBand: 0.9 }, { receiverWindow: "hamming" }])(
    "has a table of its own values: %o",
    (receiver) => {
      const pulse = pulseOf({ ...signal(shape), ...receiver });
      const times = Float64Array.from({ length: 21 }, (_, i) => 0.7 * i - 7);
      const positions = [250.2, -7, 0, 0.13, -31.4, 7, 9.9, 4000];
      const expected = [...times].flatMap((time) => positions.map((position) => pulse.at(time - position)));
      expect(matrixError(pulseTable(pulse, times, positions), expected)).toBeLessThan(1e-12);
    },
  );

  it.each([0.3, 0.9])("behind a receiver %d W wide is the transform of the spectrum inside", (band) => {
    const filtered = pulseOf(signal(shape, band));
    for (const time of TIMES)
      expect(Math.abs(filtered.at(time) - transform(band / 2, time))).toBeLessThan(1e-6);
    expect(filtered.spectrum(0.51 * band)).toBe(0);
  });

  if (shape.kind !== "lfm" && shape.kind !== "chirp") {
    it("keeps 99% of its power within W", () => {
      expect(transform(0.5, 0)).toBeCloseTo(0.99, 5);
      expect(signalFacts(signal(shape)).occupiedBand).toBeCloseTo(1, 8);
      expect(signalFacts(signal(shape)).outOfBandShare).toBeCloseTo(0.01, 8);
    });
  }
});

it("the 99% rule gives the known chip lengths", () => {
  expect(signalFacts(signal({ kind: "msk" })).chipLength).toBeCloseTo(2.363629, 6);
  expect(signalFacts(signal({ kind: "bpsk" })).chipLength).toBeCloseTo(20.5716, 4);
  expect(pulseOf(signal({ kind: "gaussian" })).at(1)).toBeCloseTo(
    Math.exp(-2 * (Math.PI / 2 / 2.575829) ** 2),
    6,
  );
});

it("ideal LFM stays inside W", () => {
  const lfm = signal({ kind: "lfm" });
  expect(signalFacts(lfm)).toMatchObject({ outOfBandShare: 0, peakFactorDb: 0, chipLength: null });
  expect(signalFacts(lfm).occupiedBand).toBeCloseTo(0.99, 10);
});

it("GMSK meets MSK as BT grows", () => {
  expectSamePulse({ kind: "gmsk", bt: 3 }, { kind: "msk" }, 2e-2);
  expectSamePulse({ kind: "gmsk", bt: 100 }, { kind: "msk" }, 5e-5);
});

it("a chirp meets ideal LFM as it grows, also behind a receiver", () => {
  const long = { kind: "chirp", timeBandwidth: 30_000 };
  for (const time of TIMES.slice(0, 8)) {
    expect(pulseOf(signal(long)).at(time)).toBeCloseTo(pulseOf(signal({ kind: "lfm" })).at(time), 3);
    expect(pulseOf(signal(long, 0.8)).at(time)).toBeCloseTo(
      pulseOf(signal({ kind: "lfm" }, 0.8)).at(time),
      3,
    );
  }
});

describe("imports", () => {
  const timeNs = Array.from({ length: 201 }, (_, i) => 5 + i / 10);
  const amplitude = timeNs.map((time) => 7 * Math.sin((Math.PI * (time - 5)) / 20));

  it("a half-sine is MSK, and a rectangle BPSK", () => {
    expectSamePulse({ kind: "importedChip", scaling: "band", timeNs, amplitude }, { kind: "msk" }, 1e-4);
    expectSamePulse(
      { kind: "importedChip", scaling: "band", timeNs: [0, 1], amplitude: [1, 1] },
      { kind: "bpsk" },
      1e-7,
    );
  });

  it("kept as they are, they keep their own length and band", () => {
    const chip = signalFacts(
      signal({ kind: "importedChip", scaling: "asIs", timeNs, amplitude, peakFactorDb: 2 }),
    );
    expect(chip.chipLength).toBeCloseTo(6.4, 10);
    expect(chip.peakFactorDb).toBe(2);
    const flat = { kind: "importedSpectrum", scaling: "asIs", frequencyMHz: [0, 160], power: [5, 5] };
    expectSamePulse(flat, { kind: "lfm" }, 1e-10);
  });

  it("one in the wrong unit is refused", () => {
    const inHz = { kind: "importedSpectrum", scaling: "asIs", frequencyMHz: [0, 160e6], power: [1, 1] };
    expect(() => pulseOf(signal(inHz))).toThrow(InputError);
  });
});

describe("peak factor", () => {
  it("is 1 for half-sine chips, whose envelope is constant", () => {
    const halfSine = (time) => (Math.abs(time) < 0.5 ? Math.cos(Math.PI * time) : 0);
    expect(offsetQpskPeakFactor(halfSine, 2)).toBeCloseTo(1, 10);
  });

  it("is 1.5 for triangular chips", () => {
    expect(offsetQpskPeakFactor((time) => Math.max(0, 1 - 2 * Math.abs(time)), 2)).toBeCloseTo(1.5, 1);
  });

  it("of RRC rises as the roll-off narrows", () => {
    const [narrow, usual] = [0.1, 0.35].map(
      (rollOff) => signalFacts(signal({ kind: "rrc", rollOff })).peakFactorDb,
    );
    expect(usual).toBeGreaterThan(3);
    expect(usual).toBeLessThan(4);
    expect(narrow).toBeGreaterThan(usual + 1);
  });
});

it("a waveform is called by its label, its kind or its id", () => {
  expect(waveformLabel({ id: "a", kind: "msk", label: "Mine" })).toBe("Mine");
  expect(waveformLabel({ id: "msk", kind: "msk" })).toBe("MSK");
  expect(waveformLabel({ id: "wide", kind: "msk" })).toBe("wide");
});
