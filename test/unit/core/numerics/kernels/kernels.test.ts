import erfc from "@stdlib/math-base-special-erfc";
import fc from "fast-check";
import { Matrix, solve } from "ml-matrix";
import { expect, it } from "vitest";
import { identify } from "../../../../../src-core/model/bounds/identify.ts";
import {
  inverseCholeskyFactor,
  spanningRows,
  transposedTimes,
  transposedTimesMirrored,
} from "../../../../../src-core/numerics/kernels/dense.ts";
import { normalBelow } from "../../../../../src-core/numerics/kernels/normal.ts";
import { sincTable } from "../../../../../src-core/numerics/kernels/sinc.ts";
import { bandedTraces, denseTraces } from "../../../../../src-core/numerics/kernels/traces.ts";
import { sinc } from "../../../../../src-core/numerics/special.ts";
import { matrixError, relativeError, seeded } from "../../model/setups.ts";

const flat = (matrix) => Float64Array.from(matrix.to1DArray());
const filled = (rows, columns, salt) =>
  Matrix.zeros(rows, columns).apply(function (i, j) {
    this.set(i, j, Math.sin(salt + 1.7 * i * i + 2.3 * j * j + i * j));
  });
const gram = (matrix) => matrix.transpose().mmul(matrix);
const sizes = fc.integer({ min: 1, max: 21 });

it("multiplies matrices of any shape", () => {
  fc.assert(
    fc.property(fc.constantFrom(1, 7, 128, 300), sizes, sizes, (depth, rows, columns) => {
      const [a, b] = [filled(depth, rows, 1), filled(depth, columns, 2)];
      expect(matrixError(transposedTimes(flat(a), flat(b), depth), flat(a.transpose().mmul(b)))).toBeLessThan(
        1e-13,
      );
    }),
    seeded(60),
  );
});

it("multiplies by mirrored columns as by the whole ones", () => {
  fc.assert(
    fc.property(fc.constantFrom(2, 3, 8, 257, 300), sizes, sizes, sizes, (depth, rows, ...counts) => {
      const a = filled(depth, rows, 1);
      const whole = Matrix.zeros(depth, counts[0] + counts[1] + 1);
      const groups = [1, -1].map((sign, group) => {
        const count = counts[group];
        const upper = filled(sign > 0 ? Math.ceil(depth / 2) : Math.floor(depth / 2), count, sign);
        upper.apply((i, j) => {
          const column = group * counts[0] + j;
          whole.set(i, column, upper.get(i, j));
          whole.set(depth - 1 - i, column, whole.get(depth - 1 - i, column) + sign * upper.get(i, j));
        });
        return { sign, count, upper: flat(upper) };
      });
      const product = transposedTimesMirrored(flat(a), groups, depth, whole.columns);
      expect(matrixError(product, flat(a.transpose().mmul(whole)))).toBeLessThan(1e-13);
    }),
    seeded(40),
  );
});

it("inverts a Cholesky factor, and finds a rank", () => {
  fc.assert(
    fc.property(sizes, (size) => {
      const matrix = gram(filled(size + 9, size, 3));
      const inverse = Matrix.from1DArray(size, size, inverseCholeskyFactor(flat(matrix), size));
      expect(
        matrixError(flat(inverse.mmul(matrix).mmul(inverse.transpose())), flat(Matrix.eye(size))),
      ).toBeLessThan(1e-11);
      expect(spanningRows(flat(gram(filled(size, 30, 4))), 30, 1e-9).length / 30).toBe(size);
    }),
    seeded(20),
  );
});

it("gives a band's traces as the formula does, wherever the echo starts", () => {
  const cases = [sizes, fc.integer({ min: 1, max: 6 }), fc.nat(22), fc.nat(22)];
  fc.assert(
    fc.property(...cases, (size, width, echoFrom, derivativeFrom) => {
      const cut = (salt, from) =>
        filled(size, size, salt).apply(function (i, j) {
          if (j < Math.max(i, from) || j >= i + width) this.set(i, j, 0);
        });
      const [echo, derivative] = [gram(cut(1, echoFrom)), gram(cut(2, derivativeFrom))];
      const noise = gram(cut(3, 0)).add(Matrix.eye(size));
      const band = (matrix) =>
        Float64Array.from({ length: size * width }, (_, entry) => {
          const i = Math.floor(entry / width);
          const j = i + (entry % width) - width + 1;
          return j < 0 ? 0 : matrix.get(i, j);
        });
      const snrs = [0.1, 3, 100];
      const traces = bandedTraces(band(echo), [band(derivative)], band(noise), width)(snrs);
      snrs.forEach((snr, i) => {
        const ratio = solve(Matrix.mul(echo, snr).add(noise), derivative);
        expect(traces[i][0]).toBeCloseTo(ratio.mmul(ratio).trace(), 8);
      });
    }),
    seeded(80),
  );
});

it("gives no number from a failed factorisation", () => {
  const indefinite = Float64Array.of(1, 2, 2, 1);
  expect(inverseCholeskyFactor(indefinite, 2)).toBeNull();
  expect(() => denseTraces(indefinite, [indefinite], 2, () => {})([10])).toThrow(/could not be factorised/);
  const band = Float64Array.of(0, 1, 2, 1);
  expect(() => bandedTraces(band, [band], new Float64Array(4), 2)([1])).toThrow(/could not be factorised/);
});

it("identifies the unknown that stands apart from two that cannot be told apart", () => {
  const information = [4, 0, 0, 0, 1e6, 1e3, 0, 1e3, 1];
  expect(identify(information, 0).row[0]).toBeCloseTo(0.25, 12);
  expect(identify(information, 1)).toBeNull();
  expect(identify(information, 2)).toBeNull();
  expect(identify([2, 1, 1, 3], 1).row).toEqual([expect.closeTo(-0.2, 12), expect.closeTo(0.4, 12)]);
});

it("knows the normal distribution to 13 digits, far into its tail", () => {
  for (let x = -12; x < 9; x += 0.0173) {
    expect(relativeError(normalBelow(x), erfc(-x / Math.SQRT2) / 2)).toBeLessThan(1e-13);
  }
  expect([normalBelow(-1e30), normalBelow(1e30)]).toEqual([0, 1]);
});

it("tabulates the sinc as far out as the widest beam reaches", () => {
  const positions = [0, 0.3, 1e3 + 0.3, 6e5 + 0.3, 1e6 + 0.37, 2e8 + 0.3];
  const table = sincTable(Float64Array.of(0), positions, 1);
  positions.forEach((position, k) => expect(relativeError(table[k], sinc(position))).toBeLessThan(1e-6));
});
