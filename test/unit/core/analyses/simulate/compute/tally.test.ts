import { expect, test } from "vitest";
import { RandomStream } from "../../../../../../src-core/numerics/random.ts";
import {
  addErrors,
  addFailure,
  biasOf,
  emptyTally,
  mergeInto,
  rmsOf,
} from "../../../../../../src-core/analyses/simulate/compute/tally.ts";

function tallyOf(errors) {
  const tally = emptyTally();
  for (const delay of errors) addErrors(tally, { delay, spread: 1, logPower: 2 }, 0.25);
  return tally;
}

const normals = (count, trial, seed = 1) => new RandomStream(seed, trial).fillNormal(new Float64Array(count));

test("tallies merge into the tally of all their errors", () => {
  const [first, second] = [tallyOf([1, -0.5, 8]), tallyOf([0, 0.25])];
  for (const tally of [first, second]) addFailure(tally, "no-echo");
  mergeInto(first, second);
  expect(first).toEqual({ ...tallyOf([1, -0.5, 8, 0, 0.25]), failures: { "no-echo": 2 } });
  expect(first.counts.flatMap((count, bin) => (count ? [bin - 20] : []))).toEqual([-2, 0, 1, 4]);
});

test.each([6, 200])("95% intervals of %i errors hold the truth about 95 times in 100", (count) => {
  const tallies = Array.from({ length: 2000 }, (_, trial) => tallyOf(normals(count, trial)));
  const coverage = (estimateOf, truth) =>
    tallies.map(estimateOf).filter(({ low, high }) => low < truth && truth < high).length / tallies.length;
  expect(Math.abs(coverage(biasOf, 0) - 0.95)).toBeLessThan(0.02);
  expect(Math.abs(coverage(rmsOf, 1) - 0.95)).toBeLessThan(0.025);
});

test("too few fits give null, never NaN", () => {
  expect([biasOf(emptyTally()), rmsOf(emptyTally())]).toEqual([null, null]);
  expect(rmsOf(tallyOf([-2]))).toEqual({ value: 2, low: null, high: null });
  expect(rmsOf(tallyOf([0, 0]))).toEqual({ value: 0, low: 0, high: 0 });
});

test("neighbouring trials and seeds have unrelated streams", () => {
  const count = 20_000;
  const correlation = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0) / Math.sqrt(count);
  const firsts = (streamOf) => Array.from({ length: count }, (_, j) => streamOf(j)[0]);
  expect(Math.abs(correlation(normals(count, 1, 0), normals(count, 0, 1)))).toBeLessThan(4);
  expect(
    Math.abs(
      correlation(
        firsts((j) => normals(2, j)),
        firsts((j) => normals(2, j + 1)),
      ),
    ),
  ).toBeLessThan(4);
  expect(
    Math.abs(
      correlation(
        firsts((j) => normals(2, 0, j)),
        firsts((j) => normals(2, 0, j + 1)),
      ),
    ),
  ).toBeLessThan(4);
});
