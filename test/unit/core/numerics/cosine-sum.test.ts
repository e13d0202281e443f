import { range, sum } from "d3-array";
import { expect, test } from "vitest";
import { cosineSum } from "../../../../src-core/numerics/cosine-sum.ts";

test("a sum of cosines is that of its terms, at any time and for uneven frequencies", () => {
  const frequencies = range(300).map((i) => 0.7 * (i / 299) ** 1.3);
  const strengths = frequencies.map((_, i) => Math.sin(i * i));
  const quick = cosineSum(frequencies, strengths, 0.7);
  for (const t of [0, 0.3, 17.5, 17.51, 52.499, 1234.567]) {
    const plain = sum(frequencies, (frequency, i) => strengths[i] * Math.cos(2 * Math.PI * frequency * t));
    expect(Math.abs(quick(t) - plain)).toBeLessThan(1e-10);
  }
});
