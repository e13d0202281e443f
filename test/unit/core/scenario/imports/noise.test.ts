import { existsSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { addTable } from "../../../../../src-core/scenario/imports/add.ts";
import { runJobHere } from "../../../../../src-core/analyses/job.ts";
import { noiseBins } from "../../../../../src-core/scenario/noise-bins.ts";
import {
  guessLengthUnit,
  guessNoiseColumns,
  importNoise,
} from "../../../../../src-core/scenario/imports/noise.ts";
import { operatingPointOf } from "../../../../../src-core/scenario/operating-point.ts";
import { runScenario } from "../../../../../src-core/analyses/compare/compute/run.ts";
import { readProject } from "../../../../../src-core/scenario/project/read.ts";
import { readTable } from "../../../../../src-core/text/tables/table.ts";
import { decodeText } from "../../../../../src-core/text/decode.ts";

function imported(text) {
  const table = readTable(text);
  const { swhColumn, noiseColumn } = guessNoiseColumns(table);
  const [swhUnit, noiseUnit] = [
    guessLengthUnit(table, swhColumn, "swh"),
    guessLengthUnit(table, noiseColumn, "noise"),
  ];
  return importNoise(table, { swhColumn, swhUnit, noiseColumn, noiseUnit });
}

describe("bins", () => {
  const records = { label: "", swhM: [2.4, 0.6, 1.6, 2, 1.9, 2.1], rangeStdCm: [9, 5, 6, 7, 8, 90] };

  it("are centred on whole metres, and give medians and quartiles", () => {
    expect(noiseBins(records)).toEqual([
      { swhM: 0.6, medianCm: 5, lowCm: 5, highCm: 5, count: 1 },
      { swhM: 2, medianCm: 8, lowCm: 7, highCm: 9, count: 5 },
    ]);
    expect(noiseBins({ ...records, binWidthM: 5 }).map(({ count }) => count)).toEqual([6]);
  });

  it("leave out a thin bin of junk beside full ones, but not a small table's bins", () => {
    const counts = (full) => {
      const swhM = [...new Array(full).fill(2), ...new Array(12).fill(7)];
      return noiseBins({ label: "", swhM, rangeStdCm: swhM }).map(({ count }) => count);
    };
    expect([counts(900), counts(100)]).toEqual([[900], [100, 12]]);
  });

  it("leave out a stray record beside full ones", () => {
    const swhM = [0.2, ...new Array(20).fill(2)];
    expect(noiseBins({ label: "", swhM, rangeStdCm: swhM }).map(({ count }) => count)).toEqual([20]);
  });
});

describe("a table of noise", () => {
  it.each([
    "swh_m,range_rms_m\n1.5,0.065\n2.25,0.072",
    "1.5 65\n2.25 72",
    "time,Range noise (cm),swh_rms,SWH (cm)\n2002-01-15 06:07,6.5,50,150\n2002-01-15 06:08,7.2,50,225",
    "Высота волн, м;СКО дальности, мм\n1,5;65\n2,25;72",
  ])("is converted from %j", (text) => {
    expect(imported(text)).toEqual({ swhM: [1.5, 2.25], rangeStdCm: [6.5, 7.2], leftOut: [] });
  });

  it("counts what it leaves out, by reason", () => {
    const bad = [
      "NaN,0.07",
      "2,",
      "-9999,0.07",
      "2,3.2767",
      "32.767,0.07",
      "2,9.96921e36",
      "-0.2,0.07",
      "2,0",
      "2,7cm",
      "2,0,07",
    ];
    const { swhM, leftOut } = imported(["swh_m,rms_m", "0.999,0.0999", ...bad, "3,0.08"].join("\n"));
    expect(swhM).toEqual([0.999, 3]);
    expect(leftOut).toEqual([
      { reason: "no value", count: 2, example: expect.stringContaining("Line 3") },
      { reason: "a fill value", count: 4, example: expect.stringContaining("Line 5") },
      { reason: "an impossible value", count: 2, example: expect.stringContaining("Line 9") },
      { reason: "a cell that cannot be read", count: 2, example: expect.stringContaining("Line 11") },
    ]);
  });

  it("is refused where nothing can be used, or a guess would go unseen", () => {
    expect(() => imported("swh_m,rms_m\n150,0.07\n200,0.08")).toThrow(/check the columns and their units/);
    const add = (text, options) => () => addTable({}, readTable(text), { label: "", ...options });
    expect(add("1,2\n3,4")).toThrow(/--as/);
    expect(add("1,2\n3,4", { as: "noise" })).toThrow(/--units/);
    expect(add("1,2,3\n3,4,5", { as: "noise" })).toThrow(/--columns/);
    expect(add("1,2\n3,4", { as: "noise", units: ["m", "ns"] })).toThrow(/"ns" is not m, cm or mm/);
  });
});

describe("Jason-1", () => {
  // Its medians are of every record in the table, and its pulses are independent.
  const [scenario] = readProject(readFileSync("test/fixtures/projects/jason.v1.echobound")).scenarios;
  const FILE = "../shared/measured/jason1-noise.csv";

  it("gives the saved project's six medians", ({ skip }) => {
    skip(!existsSync(FILE), "../shared/measured is absent, and its data may not be copied");
    const records = imported(decodeText(readFileSync(FILE)));
    expect(records.swhM).toHaveLength(1711);
    const bins = noiseBins({ label: "", ...records });
    const { swhM, rangeStdCm } = scenario.measuredNoise;
    expect(bins).toHaveLength(6);
    bins.forEach((bin, i) => {
      // Its figures are rounded to two decimals.
      expect(Math.abs(bin.swhM - swhM[i])).toBeLessThan(0.00501);
      expect(Math.abs(bin.medianCm - rangeStdCm[i])).toBeLessThan(0.00501);
    });
  });

  it("is within 20% of the ls4 prediction, and above the bound, on every sea", async () => {
    const bins = noiseBins(scenario.measuredNoise);
    const sea = { ...scenario.sea, sigmaZM: bins.map(({ swhM }) => swhM / 4) };
    const { rows } = await runScenario(
      { ...scenario, sea, q0Db: [operatingPointOf(scenario).q0Db] },
      runJobHere,
    );
    expect(rows).toHaveLength(bins.length);
    bins.forEach(({ medianCm }, i) => {
      expect(Math.abs(rows[i].retrackerRangeStdCm.ls4 / medianCm - 1)).toBeLessThan(0.2);
      expect(rows[i].rangeStdCm).toBeLessThan(medianCm);
    });
  });
});
