import { describe, expect, test } from "vitest";
import type { RunJob } from "../../../../../../src-core/analyses/job.ts";
import type { Accuracy } from "../../../../../../src-core/analyses/compare/compute/accuracy.ts";
import { breakEvensOf } from "../../../../../../src-core/analyses/compare/compute/break-evens.ts";
import { computeCurves } from "../../../../../../src-core/model/bounds/curves.ts";
import { GAUSSIAN, LFM, MSK, rowsAt, RRC, run, runJob } from "../scenarios.ts";

describe("break-even points", () => {
  test("are found on the model, whatever the grid", async () => {
    const sampling = { oversampling: 2, samples: 128 };
    const coarse = await run({ sampling, sea: { sigmaZM: [0] }, q0Db: [-20, -60] });
    expect(coarse.breakEvens).toHaveLength(1);
    expect(coarse.breakEvens[0]).toMatchObject({ sigmaZM: 0, winnerBelow: "lfm", winnerAbove: "msk" });
    expect(coarse.breakEvens[0].q0Db).toBeCloseTo(-43.9, 1);
    const [lfm, msk] = await rowsAt(0, coarse.breakEvens[0].q0Db, { sampling });
    expect(msk.rangeStdCm! / lfm.rangeStdCm!).toBeCloseTo(1, 7);
  });

  test("lie within the range of q0 only", async () => {
    expect((await run({ q0Db: [-50, -46] })).breakEvens).toEqual([]);
    expect((await run({ q0Db: [-44] })).breakEvens).toEqual([]);
  });

  test("name the best of many waveforms at every level of a fine grid", async () => {
    const waveforms = [LFM, MSK, GAUSSIAN, RRC];
    const { rows, breakEvens } = await run({
      waveforms,
      heldEqual: "peakPower",
      q0Db: { from: -70, to: -20, step: 0.25 },
    });
    expect(breakEvens.length).toBeGreaterThan(5);
    for (const { sigmaZM, q0Db } of rows.filter(({ waveform }) => waveform === "lfm")) {
      const here = rows.filter((row) => row.sigmaZM === sigmaZM && row.q0Db === q0Db);
      const best = here.reduce((a, b) => (b.rangeStdCm! < a.rangeStdCm! ? b : a));
      const onSea = breakEvens.filter((point) => point.sigmaZM === sigmaZM);
      expect(onSea.findLast((point) => point.q0Db < q0Db)?.winnerAbove ?? onSea[0].winnerBelow).toBe(
        best.waveform,
      );
    }
  });
});

describe("curves", () => {
  const curves = (...logStds: ((q0Db: number) => number)[]) =>
    logStds.map(
      (logStd, index) =>
        ({ index, relativeError: 1e-5, rangeCm: (q0Db: number) => Math.exp(logStd(q0Db)) }) as Accuracy,
    );
  const crossings = (accuracies: Accuracy[]) =>
    breakEvensOf(accuracies, 0, 20).map(
      ({ below, q0Db, above }) => `${below.index} ${q0Db.toFixed(3)} ${above.index}`,
    );

  test("that are equal but for their error never cross", () => {
    expect(
      crossings(
        curves(
          () => 0,
          (x) => 1.5e-5 * Math.sin(x),
        ),
      ),
    ).toEqual([]);
  });

  test("that part only after being equal do not cross", () => {
    const parting = curves(
      () => 0,
      (x) => 1e-5 * Math.cos(x) - 1e-3 * Math.max(0, x - 10),
    );
    expect(crossings(parting)).toEqual([]);
  });

  test("that cross slowly do so once, at the true place", () => {
    expect(
      crossings(
        curves(
          () => 0,
          (x) => 5e-6 * (10.3 - x),
        ),
      ),
    ).toEqual(["0 10.300 1"]);
  });

  test("show a third that leads for less than a step of the scan", () => {
    expect(
      crossings(
        curves(
          (x) => x - 10.5,
          (x) => 10.5 - x,
          () => -0.1,
        ),
      ),
    ).toEqual(["0 10.400 2", "2 10.600 1"]);
  });
});

describe("the sea at which the answer flips", () => {
  test.each([
    [-35, [0, 4]],
    [-38, [1, 0]],
    [-42, [0, 0.25, 1]],
    [-43, [0, 1]],
  ])("is right to six per cent, rounding included, at q0 = %d dB from seas %j", async (q0Db, sigmaZM) => {
    const sampling = { oversampling: 2, samples: 128, delayOffsets: 2 };
    let curves = 0;
    const counting: RunJob = (job, input) => (job === computeCurves && curves++, runJob(job, input));
    const { verdict } = await run(
      { sampling, sea: { sigmaZM }, operatingPoint: { q0Db, sigmaZM: 0 } },
      counting,
    );
    const flip = Number(
      /σz = ([\d.]+) m/.exec(verdict.findings.find(({ topic }) => topic === "sea")!.text)![1],
    );
    const gainOn = async (sea: number) => (await rowsAt(sea, q0Db, { sampling }))[1].gainDb;
    expect(await gainOn(0.94 * flip)).toBeGreaterThan(0);
    expect(await gainOn(1.06 * flip)).toBeLessThan(0);
    // Five more curves serve the findings on the receiver, the sampling and the unknowns.
    expect(curves - 2 * sigmaZM.length - 5).toBeLessThanOrEqual(2 * 4);
  });
});
