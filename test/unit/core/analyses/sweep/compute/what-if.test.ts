import { expect, test } from "vitest";
import { ANALYSES } from "../../../../../../src-core/analyses/index.ts";
import { InputError } from "../../../../../../src-core/text/input-error.ts";
import type { Scenario } from "../../../../../../src-core/scenario/types.ts";
import { parametersOf } from "../../../../../../src-core/analyses/sweep/compute/parameters.ts";
import { whatIf } from "../../../../../../src-core/analyses/sweep/compute/what-if.ts";
import {
  INSTRUMENT,
  MSK,
  rowsAt,
  RRC,
  run,
  runJob,
  runJobWith,
  scenarioWith,
} from "../../compare/scenarios.ts";

const sweep = (changes: Partial<Scenario>, parameter: string, from: number, to: number) =>
  whatIf(scenarioWith(changes), { parameter, from, to }, runJob);

const budgeted: Partial<Scenario> = {
  instrument: { ...INSTRUMENT, carrierGHz: 13.575 },
  linkBudget: { peakPowerW: 70, pulseLengthUs: 105, antennaGainDb: 42, lossesDb: 3, noiseTemperatureK: 600 },
};

const everything: Partial<Scenario> = {
  ...budgeted,
  sampling: { oversampling: 2, samples: 24, leadingEdgeSample: 10, delayOffsets: 1 },
  heldEqual: "peakPower",
  waveforms: [
    RRC,
    { id: "g", kind: "gmsk", bt: 0.3 },
    { id: "c", kind: "chirp", timeBandwidth: 100 },
    { id: "i", kind: "importedChip", scaling: "band", timeNs: [0, 1, 2], amplitude: [0, 1, 0] },
  ],
};

test.each(parametersOf(scenarioWith(everything)))(
  "$id moves the results over its default range",
  async (parameter) => {
    const { id, from, to, current } = parameter;
    expect(from).toBeLessThan(to);
    const point = async (value: number) => (await sweep(everything, id, value, value)).points[0];
    const [low, high] = [await point(from), await point(to)];
    expect([low.problem, high.problem]).toEqual([undefined, undefined]);
    expect(low.rows.map((row) => row.rangeStdCm)).not.toEqual(high.rows.map((row) => row.rangeStdCm));
    if (current === null) return;
    const { rows } = (await run({ ...everything, sea: { sigmaZM: [0.25] } })).operatingPoint;
    (await point(current)).rows.forEach((row, i) =>
      expect(row.rangeStdCm).toBeCloseTo(rows[i].rangeStdCm!, 9),
    );
  },
);

test("each point is the study of the changed scenario", async () => {
  const { points, label, current, scale } = await sweep({}, "receiverBandwidthMHz", 720, 320);
  expect({ label, current, scale }).toEqual({
    label: "Receiver bandwidth (MHz)",
    current: null,
    scale: "linear",
  });
  expect(points.slice(0, 2).map(({ value }) => value)).toEqual([320, 340]);
  expect(points[1].rows).toEqual(
    await rowsAt(0.25, -45, { instrument: { ...INSTRUMENT, receiverBandwidthMHz: 340 } }),
  );
});

test("whole numbers are swept once each, and a wide range in equal factors", async () => {
  const values = async (from: number, to: number) =>
    (await sweep({}, "pulses", from, to)).points.map(({ value }) => value);
  expect(await values(1, 5)).toEqual([1, 2, 3, 4, 5]);
  expect((await values(1, 1e5)).filter((_, i) => i % 4 === 0)).toEqual([1, 10, 100, 1000, 10_000, 100_000]);
});

test("altitude acts through the link budget too", async () => {
  const { points } = await sweep({ ...budgeted, waveforms: [MSK] }, "altitudeKm", 500, 1000);
  expect(points[0].rows[0].q0Db - points.at(-1)!.rows[0].q0Db).toBeCloseTo(40 * Math.log10(2), 9);
});

test("a value that is not allowed is explained, and the others still count", async () => {
  const { points } = await sweep({ waveforms: [MSK] }, "echoSnrDb", 50, 70);
  expect(points.filter(({ rows }) => rows.length > 0).map(({ value }) => value)).toEqual([
    50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60,
  ]);
  expect(points.at(-1)).toMatchObject({ rows: [], problem: expect.stringContaining("60 dB") as string });
  const [noPower] = (await sweep(budgeted, "peakPowerW", 0, 0)).points;
  expect(noPower.problem).toMatch(/^0 .*is not allowed/);
});

test("so is a value that only the model refuses", async () => {
  const refusing = runJobWith((_, { spread }) => {
    if (spread > 0) throw new InputError("Too rough.");
  });
  const { points } = await whatIf(
    scenarioWith({ waveforms: [MSK] }),
    { parameter: "swhM", from: 0, to: 1 },
    refusing,
  );
  expect(points.slice(0, 2).map(({ problem }) => problem)).toEqual([undefined, "Too rough."]);
});

test("points carry their own warnings", async () => {
  const { points } = await sweep({ waveforms: [MSK] }, "swhM", 1, 11);
  expect(points.find(({ warnings }) => warnings.length > 0)).toMatchObject({
    value: 5.5,
    warnings: [expect.stringContaining("cuts the echo's leading edge")],
  });
});

test("a request that makes no sense is bad input", async () => {
  await expect(sweep({}, "bt:gone", 0, 1)).rejects.toThrow(InputError);
  await expect(sweep({}, "pulses", NaN, 1)).rejects.toThrow(InputError);
  expect(() =>
    ANALYSES.sweep.tasks.whatIf.check({ scenario: scenarioWith(), request: { parameter: "pulses" } }),
  ).toThrow(InputError);
  expect(() => ANALYSES.compare.tasks.study.check(null)).toThrow(InputError);
});
