import { expect, test } from "vitest";
import { maskText, readMask, toggledPoint } from "../../../../../src-core/scenario/imports/mask.ts";
import { smallScenario } from "../../analyses/optimise/scenarios.ts";

const MASK = { offsetMHz: [160, 160, 320], levelDb: [1.5, -20, -30] };

test.each([
  maskText(MASK),
  "160, 1.5\n160, -20\n320, -30\n",
  "\ufeffOffset (GHz);Level (dB)\r\n0,16;1,5\r\n0,16;−20\r\n0,32;-30\r\n",
  "-320 -30\n-160 -20\n-160 1.5\n160 1.5\n160 -20\n320 -30",
])("%j is read", (text) => expect(readMask(text, 320)).toEqual(MASK));

test("a mask of one point, as the first click makes it, is read", () => {
  expect(readMask("0\t2", 320)).toEqual({ offsetMHz: [0], levelDb: [2] });
  expect(readMask("0\t1\n160\t-3", 320)).toEqual({ offsetMHz: [0, 160], levelDb: [1, -3] });
});

test.each([
  ["160\n320", /two columns/],
  ["160 0\n100 -3", /Line 2: the offsets must ascend/],
  ["160 0\n200 x\n300 -9", /Line 2/],
  ["160 0\n200 -300", /Line 2: the level must be/],
  ["-200 -9\n160 0\n200 -3", /two sides of the mask differ/],
  ["13415 -20\n13575 0\n13735 -20", /Give offsets from the carrier/],
])("%j is refused", (text, message) => expect(() => readMask(text, 320)).toThrow(message));

test("a project's mask is checked too", () => {
  expect(() => smallScenario({ optimise: { mask: { offsetMHz: [9, 3], levelDb: [0] } } })).toThrow(
    /levelDb: The length.*\n.*offsetMHz\[1\]: 3 follows 9/,
  );
});

test("a click adds a point in its place, and a click on it takes it away", () => {
  const more = toggledPoint(MASK, [160, -5], [3, 1]);
  expect(more).toEqual({ offsetMHz: [160, 160, 160, 320], levelDb: [1.5, -5, -20, -30] });
  expect(toggledPoint(more, [162, -5.5], [3, 1])).toEqual(MASK);
  expect(toggledPoint({ offsetMHz: [1], levelDb: [1] }, [1, 1], [3, 1])).toBeUndefined();
});
