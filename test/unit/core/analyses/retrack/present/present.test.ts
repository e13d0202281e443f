import { expect, test } from "vitest";

import { keyFigures } from "../../../../../../src-core/analyses/retrack/present/describe.ts";
import { trackFigure } from "../../../../../../src-core/analyses/retrack/present/figures.ts";

const SUMMARY = {
  estimator: "ls3",
  firstGate: 10,
  lastGate: 119,
  lastNoiseGate: 21,
  weightGuard: null,
  echoes: 1200,
  fitted: 1100,
  medianEpochGate: 34.25,
  medianSwhM: 2.5,
  swhScatterM: 0.4,
  predictedSwhScatterM: 0.3,
};

test("each key figure stands under its own name", () => {
  expect(Object.fromEntries(keyFigures(SUMMARY).map(({ label, value }) => [label, value]))).toMatchObject({
    "Echoes fitted": "1,100 of 1,200",
    "Median epoch": "gate 34.25",
    "Median SWH": "2.50 m",
    "SWH scatter, measured": "0.400 m",
    "SWH scatter, predicted": "0.300 m",
  });
});

test("a long track is drawn as the median and the middle 68% of each run", () => {
  // Every run of 101 echoes goes evenly from 0 to 10 m.
  const swhM = Float64Array.from({ length: 10_100 }, (_, echo) => (echo % 101) / 10);
  const columns = { status: new Uint8Array(swhM.length), swhM, epochGate: swhM };
  const { series } = trackFigure(columns, SUMMARY).panels[0];
  expect(series.map(({ label, points }) => [label, points[1].x, points[1].y])).toEqual([
    ["Median of 101", 152, expect.closeTo(5, 9)],
    ["Middle 68%", 152, expect.closeTo(1.6, 9)],
    ["Middle 68%", 152, expect.closeTo(8.4, 9)],
  ]);
});
