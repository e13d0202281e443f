import { describe, expect, it } from "vitest";
import { computeCurves } from "../../../../../src-core/model/bounds/curves.ts";
import { stdAtSnr } from "../../../../../src-core/model/bounds/snr-curve.ts";
import { guessChoices } from "../../../../../src-core/scenario/imports/choices.ts";
import { waveformPreview } from "../../../../../src-core/analyses/compare/compute/waveform-preview.ts";
import { importWaveform } from "../../../../../src-core/scenario/imports/waveform.ts";
import { setupOf } from "../../../../../src-core/scenario/setup.ts";
import { readTable } from "../../../../../src-core/text/tables/table.ts";

const instrument = { altitudeKm: 1000, beamwidthDeg: 1, bandwidthMHz: 320, pulses: 100 };
const MSK_CHIP_NS = 2.363629 / 0.32;

function imported(text, choices = {}) {
  const table = readTable(text);
  return importWaveform(table, { ...guessChoices(table, choices.content), ...choices }, instrument);
}

const steps = (from, to, count) =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
const csv = (header, xs, row) => [header, ...xs.map((x) => row(x).join(","))].join("\n");
const halfSine = (header, length) =>
  csv(header, steps(0, 1, 200), (x) => [x * length, Math.sin(Math.PI * x)]);
const bell = (offset) => Math.exp(-((offset / 60) ** 2) / 2);

function bound(shape, spread, snr) {
  const setup = setupOf({ instrument, sampling: { oversampling: 2, samples: 64, delayOffsets: 2 } }, shape);
  return stdAtSnr(computeCurves({ setup, spread, unknowns: ["delay"], retrackers: [] }, () => {}).delay, snr);
}

function expectSameBounds(shape, kind) {
  for (const [spread, snr] of [
    [0, 30],
    [0, 1000],
    [1, 100],
  ]) {
    expect(Math.abs(bound(shape, spread, snr) / bound({ kind }, spread, snr) - 1)).toBeLessThan(1e-3);
  }
}

describe("a chip", () => {
  it.each([
    ["of any length, scaled to the band", halfSine("t,amplitude", 77), {}],
    [
      "of the right length in µs, kept as it is",
      halfSine("time (us),amplitude", MSK_CHIP_NS / 1e3),
      { scaling: "asIs" },
    ],
    ["in one column", csv("amplitude", steps(0, 1, 200), (x) => [Math.sin(Math.PI * x)]), {}],
  ])("gives the msk result for a half-sine %s", (_, text, choices) => {
    expectSameBounds(imported(text, choices).shape, "msk");
  });

  it("is the same in descending order, at any scale and start, and padded with zeros", () => {
    const { shape } = imported("t_ns,a\n0,0\n1,0.5\n2,1\n3,-0.25\n4,0", { peakFactorDb: 3 });
    expect(shape).toEqual({
      kind: "importedChip",
      scaling: "band",
      peakFactorDb: 3,
      timeNs: [0, 1, 2, 3, 4],
      amplitude: [0, 0.5, 1, -0.25, 0],
    });
    const other = "n;U, В;Время, пс\n1;0;9000\n2;0;7000\n3;-2;6000\n4;8;5000\n5;4;4000\n6;0;3000\n7;0;0";
    expect(imported(other, { peakFactorDb: 3 }).shape).toEqual(shape);
  });

  it("is averaged down to what a project holds, and says so", () => {
    const { shape, notes } = imported(csv("t,a", steps(0, 1, 10_000), (x) => [x, Math.sin(Math.PI * x)]));
    expect(notes).toEqual([expect.stringContaining("averaged 3 at a time")]);
    expect(waveformPreview({ instrument, shape }).chipLengthNs).toBeCloseTo(MSK_CHIP_NS, 3);
  });

  it("is previewed with the band that it really takes", () => {
    const preview = waveformPreview({
      instrument,
      ...imported(halfSine("t_ns,a", 2 * MSK_CHIP_NS), { scaling: "asIs" }),
    });
    expect(preview.occupiedBandwidthMHz).toBeCloseTo(160, 1);
    expect(
      preview.figure.panels.flatMap(({ series }) => series[0].points).every(({ y }) => Number.isFinite(y)),
    ).toBe(true);
  });
});

describe("a spectrum", () => {
  const offsets = steps(-400, 400, 400);
  const { shape: expected } = imported(csv("frequency (MHz),power", offsets, (f) => [f, bell(f)]));

  it("gives the gaussian result for a bell", () => {
    expectSameBounds(expected, "gaussian");
  });

  it.each([
    ["in dB", csv("f_MHz,level_dBm", offsets, (f) => [f, 10 * Math.log10(bell(f)) + 17])],
    ["in dB and Hz with no header", csv("", offsets, (f) => [f * 1e6, 10 * Math.log10(bell(f))])],
    ["as a magnitude", csv("freq,magnitude", offsets, (f) => [f, Math.sqrt(bell(f))])],
    ["as its upper half", csv("freq,power", offsets.slice(200), (f) => [f, bell(f)])],
    ["as its lower half", csv("freq,power", offsets.slice(0, 201), (f) => [f, bell(f)])],
    ["in descending order", csv("freq,power", offsets.toReversed(), (f) => [f, bell(f)])],
    [
      "in an FFT's order",
      csv("freq,power", [...offsets.slice(200), ...offsets.slice(0, 200)], (f) => [f, bell(f)]),
    ],
    ["around a carrier", csv("Frequency [GHz],PSD", offsets, (f) => [13.575 + f / 1e3, bell(f)])],
    [
      "around a carrier, cut short on one side",
      csv("f (MHz),PSD", offsets.slice(60), (f) => [5300 + f, bell(f)]),
    ],
  ])("is the same %s", (_, text) => {
    const { shape } = imported(text);
    expect(shape.frequencyMHz).toEqual(expected.frequencyMHz.map((f) => expect.closeTo(f, 6)));
    expect(shape.power.map(Math.log)).toEqual(
      expected.power.map((power) => expect.closeTo(Math.log(power), 6)),
    );
  });

  it("names the carrier that it found, and takes one that is given", () => {
    const around = (carrier) => csv("f (MHz),PSD", offsets, (f) => [carrier + f, bell(f)]);
    expect(imported(around(13575)).notes).toEqual([expect.stringContaining("carrier of 13575 MHz")]);
    expect(() => imported(around(400))).toThrow(/Give the centre frequency/);
    expect(imported(around(400), { centreMHz: 400 }).shape).toEqual(expected);
    expect(() => imported(around(13575), { centreMHz: 13.575 })).toThrow(/far outside/);
  });

  it("is refused if it is not even, or symmetrised on request", () => {
    const text = csv("freq,power", offsets, (f) => [f, bell(f) * (1 + f / 1000)]);
    expect(() => imported(text)).toThrow(/not even: the two sides of 0 MHz differ by 4\.8%/);
    const { shape, notes } = imported(text, { symmetrise: true });
    expect(notes[0]).toMatch(/their mean is used/);
    expect(shape.power[30] / shape.power[0]).toBeCloseTo(bell(60), 9);
  });

  it("takes −inf dB as a null", () => {
    expect(imported("f,dB\n0,0\n1,-Inf\n2,-20").shape.power).toEqual([1, 0, 0.01]);
  });
});

it.each([
  ["t,a\n0,0\n1,1\n1,2\n2,0", {}, /Line 4, column "t": the value repeats that of line 3/],
  ["t,a\n0,0\n1,1\n20,2\n3,1\n4,0", {}, /Line 5.*out of order after line 4/],
  ["t,a\n0,0\n1,NaN\n2,1\n3,0", {}, /Line 3, column "a": "NaN" is not a number/],
  ["t,a\n0,0\n1,-9999\n2,1\n3,0", {}, /Line 3.*fill value/],
  ["t,a\n0,0\n1,0", {}, /no energy/],
  ["t,a\n0,1", {}, /one row/],
  ["t,a\n0,0 V\n1,1 V\n2,0 V", {}, /Only column "t" holds numbers. In line 2, "0 V"/],
  ["t_s,a\n0,0\n1,1\n2,0", { scaling: "asIs" }, /Check its unit/],
  ["f,power\n0,0\n1,-3\n2,-6", {}, /Line 3.*in dB/],
  ["f,power\n0,1\n1,0.01\n2,0\n3,0.01\n4,0.9", {}, /FFT/],
  ["power\n1\n0.5\n0", {}, /needs a column of frequencies/],
])("refuses %j with its cause", (text, choices, message) => {
  expect(() => imported(text, choices)).toThrow(message);
});

it.each([
  ["around a carrier", (offset) => 13_575 + offset, steps(-400, 400, 50_000)],
  [
    "in an FFT's order",
    (offset) => (offset + 800) % 800,
    [...steps(0, 400, 25_000).slice(0, -1), ...steps(-400, 0, 25_000).slice(0, -1)],
  ],
])("a spectrum that is averaged as it is read keeps its bounds: %s", (_, place, offsets) => {
  const { shape, notes } = imported(csv("f (MHz),power", offsets, (offset) => [place(offset), bell(offset)]));
  expect(notes).toContainEqual(expect.stringMatching(/averaged \d+ at a time/));
  expectSameBounds(shape, "gaussian");
});
