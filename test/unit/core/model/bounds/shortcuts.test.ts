/** Each shortcut against the plain computation: the whole window, at every true delay. */
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { boundsAt, isInStretches, usualMethod } from "../../../../../src-core/model/bounds/cramer-rao.ts";
import { differenceOf, meanOf } from "../../../../../src-core/model/bounds/curve-fit.ts";
import { meanBounds } from "../../../../../src-core/model/bounds/delay-average.ts";
import { trueDelays } from "../../../../../src-core/scenario/setup.ts";
import { between, paperSetup, seeded } from "../setups.ts";

const ALL = ["delay", "swh", "sigma0"];
const LFM = { kind: "lfm" };

function expectWithinEstimate(problem) {
  const plain = trueDelays(problem.setup.window).map((delay) =>
    boundsAt(problem, delay, { banded: false, fineness: 1 }, () => {}),
  );
  const quick = meanBounds(problem, () => {});
  expect(differenceOf(quick, meanOf(plain))).toBeLessThan(quick.relativeError);
  expect(quick.relativeError).toBeLessThan(2e-4);
}

describe("a long window in stretches", () => {
  const problemOf = (shape, instrument, sampling, spread) => ({
    setup: paperSetup(shape, instrument, { oversampling: 1, samples: 448, delayOffsets: 1, ...sampling }),
    spread,
    unknowns: ALL,
    knee: 1,
  });

  it.each([
    ["LFM on a calm sea", LFM, {}, {}, 0],
    ["LFM under waves, with an early edge", LFM, {}, { leadingEdgeSample: 40 }, 3],
    ["a tilted, wide beam", LFM, { beamwidthDeg: 2, mispointingDeg: 0.5 }, {}, 1],
    ["MSK behind a receiver", { kind: "msk" }, { receiverBandwidthMHz: 320 }, {}, 2],
  ])("stays under the error estimate: %s", (_name, ...rest) => {
    const problem = problemOf(...rest);
    expect(isInStretches(problem, usualMethod(problem))).toBe(true);
    expectWithinEstimate(problem);
  });

  it("is not used where a gap in the noise's spectrum ties distant samples together", () => {
    const problem = problemOf(LFM, {}, { oversampling: 1.2 }, 1);
    expect(isInStretches(problem, usualMethod(problem))).toBe(false);
  });
});

it("three delays stand for eight at exactly the Nyquist rate", () => {
  const window = fc.record({ samples: fc.integer({ min: 32, max: 96 }), edgeShare: between(0.2, 0.7) });
  fc.assert(
    fc.property(window, between(0.01, 1.9), ({ samples, edgeShare }, spread) => {
      const sampling = { oversampling: 1, samples, leadingEdgeSample: Math.round(edgeShare * samples) };
      const setup = paperSetup(LFM, {}, { ...sampling, delayOffsets: 8 });
      expectWithinEstimate({ setup, spread, unknowns: ALL, knee: 1 });
    }),
    seeded(10),
  );
});
