import { expect, test } from "vitest";
import {
  formatCount,
  formatFixed,
  formatList,
  formatPercent,
  formatShort,
  formatSigned,
  formatSignificant,
  quote,
} from "../../../../src-core/text/format.ts";

test("a minus is a real one, and zero has no sign", () => {
  expect([-1.26, -0.04, 0.04, 1.26].map((value) => formatFixed(value, 1))).toEqual([
    "−1.3",
    "0.0",
    "0.0",
    "1.3",
  ]);
  expect([-1.26, -0.04, 0.04, 1.26].map((value) => formatSigned(value, 1))).toEqual([
    "−1.3",
    "0.0",
    "0.0",
    "+1.3",
  ]);
});

test.each([
  [0.5, "0.500"],
  [9.996, "10.0"],
  [99.96, "100"],
  [1234.6, "1235"],
  [-0.0012345, "−0.00123"],
  [1.234e-7, "1.23e−7"],
  [4.5e9, "4.50e9"],
  [0, "0"],
])("%d to three digits is %s", (value, text) => expect(formatSignificant(value)).toBe(text));

test("inputs are shown as they were typed", () => {
  expect([0.1 + 0.2, -35, 1e21].map((value) => formatShort(value))).toEqual(["0.3", "−35", "1e21"]);
});

test("what is not a number is shown as a dash", () => {
  for (const format of [formatFixed, formatSigned, formatSignificant, formatShort, formatPercent]) {
    expect([null, undefined, NaN, Infinity].map((value) => format(value, 2))).toEqual(["–", "–", "–", "–"]);
  }
});

test("counts, shares and lists", () => {
  expect([999, 2048, 1e6].map(formatCount)).toEqual(["999", "2,048", "1,000,000"]);
  expect(formatPercent(0.01)).toBe("1.0%");
  expect([["a"], ["a", "b"], ["a", "b", "c"]].map((items) => formatList(items))).toEqual([
    "a",
    "a and b",
    "a, b and c",
  ]);
});

test("quoted text cannot steer a terminal", () => {
  expect(quote("σ\u001b\u009b\u202e")).toBe(String.raw`"σ\u001b\u009b\u202e"`);
});
