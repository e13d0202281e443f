import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { boundsAt, usualMethod } from "../../../../../src-core/model/bounds/cramer-rao.ts";
import { differenceOf } from "../../../../../src-core/model/bounds/curve-fit.ts";
import { computeCurves } from "../../../../../src-core/model/bounds/curves.ts";
import { snrForStd, stdAtSnr } from "../../../../../src-core/model/bounds/snr-curve.ts";
import { between, paperSetup, relativeError, seeded, SHAPES, smallSetups } from "../setups.ts";
import { slowBounds } from "../slow-reference.ts";

const ALL = ["delay", "swh", "sigma0"];
const SNRS = [0.01, 30, 1e4, 1e6];
const LFM = { kind: "lfm" };
const MSK = { kind: "msk" };

const curvesOf = (setup, spread, unknowns = ["delay"]) =>
  computeCurves({ setup, spread, unknowns, retrackers: [] });

function expectSlowBounds(setup, spread, unknowns) {
  const { delay, spreadSquared, logPower, relativeError: ownError } = curvesOf(setup, spread, unknowns);
  const expected = slowBounds({ setup, spread, unknowns }, SNRS);
  unknowns.forEach((unknown, a) => {
    const curve = { delay, swh: spreadSquared, sigma0: logPower }[unknown];
    SNRS.forEach((snr, i) => expect(relativeError(stdAtSnr(curve, snr), expected[i][a])).toBeLessThan(3e-4));
  });
  expect(ownError).toBeLessThan(1e-3);
}

describe("the fast paths equal the slow reference", () => {
  it("on a rough sea, for any waveform, beam, receiver and unknowns", () => {
    const unknowns = fc.constantFrom(["delay"], ["delay", "swh"], ["delay", "sigma0"], ALL);
    fc.assert(fc.property(smallSetups, between(0.05, 6), unknowns, expectSlowBounds), seeded(25));
  });

  it("on a calm sea", () => {
    fc.assert(
      fc.property(smallSetups, (setup) => expectSlowBounds(setup, 0, ["delay", "sigma0"])),
      seeded(12),
    );
  });

  it.each([
    ["dense MSK sampling", paperSetup(MSK, {}, { oversampling: 15, samples: 20, delayOffsets: 3 }), 0],
    [
      "dense GMSK sampling",
      paperSetup({ kind: "gmsk", bt: 1 }, {}, { oversampling: 11.4, samples: 26 }),
      16.5,
    ],
    ["a beam shorter than the waves", paperSetup(LFM, { beamwidthDeg: 0.02 }, { samples: 24 }), 1.5],
    [
      "a sea wider than the window",
      paperSetup(LFM, { beamwidthDeg: 0.5 }, { samples: 8, delayOffsets: 1 }),
      40,
    ],
    [
      "a middle sample that mirrors itself",
      paperSetup(LFM, {}, { oversampling: 4, samples: 21, delayOffsets: 1 }),
      1,
    ],
    ["three samples", paperSetup(LFM, {}, { samples: 3, delayOffsets: 1 }), 1],
    ["the edge on the first sample", paperSetup(MSK, {}, { samples: 64, leadingEdgeSample: 0 }), 2],
  ])("with %s", (_name, setup, spread) => expectSlowBounds(setup, spread, ["delay", "sigma0"]));

  it("with band matrices as with dense ones", () => {
    const problem = { setup: paperSetup(MSK), spread: 1, unknowns: ALL, knee: 1 };
    expect(usualMethod(problem).banded).toBe(true);
    const [banded, dense] = [true, false].map((banded) =>
      boundsAt(problem, 0.1, { banded, fineness: 1 }, () => {}),
    );
    expect(differenceOf(banded, dense)).toBeLessThan(1e-6);
  });
});

describe("laws", () => {
  it("the bound falls as the SNR rises, and inverts", () => {
    fc.assert(
      fc.property(smallSetups, between(0.01, 5), between(1e-4, 1e3), (setup, spread, snr) => {
        const { delay } = curvesOf(setup, spread);
        expect(stdAtSnr(delay, 1.5 * snr)).toBeLessThan(stdAtSnr(delay, snr));
        expect(relativeError(snrForStd(delay, stdAtSnr(delay, snr)), snr)).toBeLessThan(1e-6);
        expect(snrForStd(delay, 0.99 * stdAtSnr(delay, 1e6))).toBeNull();
      }),
      seeded(25),
    );
  });

  it.each(SHAPES)("a tiny spread meets the calm sea: $kind", (shape) => {
    const setup = paperSetup(shape, {}, { samples: 48, delayOffsets: 2 });
    const [calm, nearly] = [0, 2e-5].map((spread) => curvesOf(setup, spread, ALL));
    for (const name of ["delay", "spreadSquared", "logPower"]) {
      for (const snr of [1, 1e4]) {
        expect(relativeError(stdAtSnr(nearly[name], snr), stdAtSnr(calm[name], snr))).toBeLessThan(2e-4);
      }
    }
  });

  describe("a beam far shorter than a cell sees a point target", () => {
    const setup = paperSetup(LFM, {}, { samples: 32, delayOffsets: 1 });
    const pointCurves = (decay, spread) =>
      curvesOf({ ...setup, beam: { ...setup.beam, decay } }, spread, ALL);

    it.each([
      [1e4, 0],
      [4e5, 1e-4],
      [4e5, 1e-3],
    ])("at a decay of %d and a spread of %d", (decay, spread) => {
      const [short, shorter] = [pointCurves(3e3, spread), pointCurves(decay, spread)];
      for (const name of ["delay", "spreadSquared", "logPower"]) {
        expect(relativeError(stdAtSnr(shorter[name], decay), stdAtSnr(short[name], 3e3))).toBeLessThan(1e-4);
      }
      expect(shorter.relativeError).toBeLessThan(1e-4);
    });

    it("and says so where rounding spoils the wave height", () => {
      expect(pointCurves(4e5, 0).relativeError).toBeGreaterThan(0.01);
    });
  });
});

describe("what cannot be known", () => {
  it("is null where there are more unknowns than the samples can hold", () => {
    const curves = curvesOf(paperSetup(MSK, {}, { oversampling: 0.25, samples: 1 }), 1, ALL);
    expect([curves.delay, curves.spreadSquared, curves.logPower]).toEqual([null, null, null]);
  });

  it("is null where no sample sees the echo", () => {
    const blip = { kind: "importedChip", scaling: "asIs", timeNs: [0, 0.1, 0.2], amplitude: [0, 1, 0] };
    const setup = paperSetup(
      blip,
      {},
      { oversampling: 1, samples: 8, leadingEdgeSample: 7, delayOffsets: 1 },
    );
    expect(curvesOf(setup, 0).delay).toBeNull();
  });
});

it("owns up where a rough import is beyond its quadrature", () => {
  const amplitude = [1, 1, -1, 1, -1, -1, 1, -1, 1, 1, 1, -1, -1, -1, 1, -1, 1, 1, -1, 1, -1, -1];
  const code = { kind: "importedChip", scaling: "band", timeNs: amplitude.map((_, i) => i), amplitude };
  const setup = paperSetup(code, {}, { oversampling: 8, samples: 20, delayOffsets: 1 });
  const curves = curvesOf(setup, 0);
  const problem = { setup, spread: 0, unknowns: ["delay"], knee: curves.delay.knee };
  const finest = boundsAt(problem, 1 / 16, { banded: false, fineness: 8 }, () => {});
  const actual = differenceOf({ curves: [curves.delay] }, finest);
  expect(actual).toBeGreaterThan(1e-4);
  expect(curves.relativeError).toBeGreaterThan(actual);
});

it("reports progress that only rises", () => {
  const seen = [];
  const request = {
    setup: paperSetup(LFM, {}, { samples: 400 }),
    spread: 1,
    unknowns: ALL,
    retrackers: ["ls3"],
  };
  computeCurves(request, (fraction) => seen.push(fraction));
  expect(seen.length).toBeGreaterThan(8);
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toBeLessThanOrEqual(1);
});
