import { expect, test } from "vitest";
import { leastQuadratic } from "../../../../src-core/numerics/quadratic-program.ts";

const IDENTITY = [0, 1, 2].map((i) => [0, 1, 2].map((j) => Number(i === j)));
const POSITIVE = [0, 1, 2].map((i) => ({ terms: [[i, -1]], limit: 0 }));
const nearest = (point, ...more) =>
  leastQuadratic(point, [0, 0, 0], IDENTITY, { sum: [1, 1, 1], inequalities: [...POSITIVE, ...more] });
const about = (values) => values.map((value) => expect.closeTo(value, 9));

test("projects a point onto the simplex", () => {
  expect(nearest([1, 0.6, -2])).toEqual(about([0.7, 0.3, 0]));
});

test("minds no constraint that is given twice, and finds the one point that is left", () => {
  const cap = (i, limit) => ({ terms: [[i, 1]], limit });
  expect(nearest([1, 0.6, -2], cap(0, 0.5), cap(0, 0.5))).toEqual(about([0.5, 0.5, 0]));
  expect(nearest([1, 0.6, -2], cap(0, 0.2), cap(1, 0.3), cap(2, 0.5))).toEqual(about([0.2, 0.3, 0.5]));
});
