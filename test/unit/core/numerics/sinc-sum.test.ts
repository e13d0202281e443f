import { expect, it } from "vitest";
import { evenlySpaced } from "../../../../src-core/numerics/lists.ts";
import { sincSum } from "../../../../src-core/numerics/sinc-sum.ts";
import { sinc } from "../../../../src-core/numerics/special.ts";

it.each([0, 2.1, 9.01, -9.5, 30.3, 700.7, -1e4])("the clusters give the plain sum at %d", (time) => {
  const positions = evenlySpaced(-3, 3, 200);
  const strengths = positions.map((position) => (1 + Math.cos(3 * position + 1)) / 200);
  const plain = positions.reduce((sum, position, i) => sum + strengths[i] * sinc(0.9 * (time - position)), 0);
  expect(Math.abs(sincSum(positions, strengths, 0.45)(time) - plain)).toBeLessThan(1e-13);
});
