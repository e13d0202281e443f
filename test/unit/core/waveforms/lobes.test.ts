import { expect, it } from "vitest";
import { lobesOf } from "../../../../src-core/waveforms/lobes.ts";

const lobes = (shape, receiver = {}) =>
  lobesOf({ shape, bandwidthMHz: 320, receiverBand: null, ...receiver });
const near = (value, decimals) => expect.closeTo(value, decimals);

// 90.282% of a sinc's energy is in its main lobe: 2·Si(2π)/π.
const SINC = {
  width: near(0.8859, 4),
  peakSidelobeDb: near(-13.261, 2),
  integratedSidelobeDb: near(-9.68, 2),
};

it("gives a sinc's known figures for LFM", () => {
  expect(lobes({ kind: "lfm" })).toEqual({ ...SINC, receiverLossDb: near(0, 9) });
});

it("gives them for a long chirp and for a flat table too", () => {
  expect(lobes({ kind: "chirp", timeBandwidth: 30_000 })).toMatchObject(SINC);
  expect(
    lobes({ kind: "importedSpectrum", scaling: "asIs", frequencyMHz: [0, 160], power: [1, 1] }),
  ).toMatchObject(SINC);
});

it("doubles the width and loses 3 dB behind a receiver half as wide", () => {
  expect(lobes({ kind: "lfm" }, { receiverBand: 0.5 })).toEqual({
    ...SINC,
    width: near(1.7718, 4),
    receiverLossDb: near(3.0103, 4),
  });
});

it("gives the Hamming window's known figures", () => {
  expect(lobes({ kind: "lfm" }, { receiverWindow: "hamming" })).toEqual({
    width: near(1.303, 3),
    peakSidelobeDb: near(-42.68, 1),
    // 99.963% of the energy is in the main lobe.
    integratedSidelobeDb: near(-34.36, 1),
    receiverLossDb: near(10 * Math.log10(1 + 0.46 ** 2 / 2 / 0.54 ** 2), 6),
  });
});

it.each([
  ["bpsk", 20.5716 * (2 - Math.SQRT2)],
  ["gaussian", (2 * 2.575829 * Math.sqrt(Math.LN2)) / Math.PI],
])("finds the width of %s, and no sidelobes", (kind, width) => {
  expect(lobes({ kind })).toMatchObject({
    width: near(width, 3),
    peakSidelobeDb: null,
    integratedSidelobeDb: null,
  });
});

it("finds sidelobes for MSK only behind a receiver", () => {
  expect(lobes({ kind: "msk" }).peakSidelobeDb).toBeNull();
  expect(lobes({ kind: "msk" }, { receiverBand: 1 }).receiverLossDb).toBeCloseTo(-10 * Math.log10(0.99), 6);
  // By a direct transform of the spectrum inside ±W/2.
  expect(lobes({ kind: "msk" }, { receiverBand: 1 }).peakSidelobeDb).toBeCloseTo(-45.49, 1);
});

it("gives the Barker code of 13 its sidelobes of 1/13", () => {
  const code = [1, 1, 1, 1, 1, -1, -1, 1, 1, -1, 1, -1, 1];
  const shape = {
    kind: "importedChip",
    scaling: "band",
    timeNs: code.flatMap((_, i) => [i, i + 0.999]),
    amplitude: code.flatMap((sign) => [sign, sign]),
  };
  expect(lobes(shape)).toMatchObject({
    peakSidelobeDb: near(-22.28, 1),
    integratedSidelobeDb: near(10 * Math.log10(12 / 169), 1),
  });
});
