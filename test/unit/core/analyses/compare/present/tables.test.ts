/** The bounds and gains here are those of the independent computation in test/fixtures/reference, rounded. */
import { describe, expect, test } from "vitest";
import { runScenario } from "../../../../../../src-core/analyses/compare/compute/run.ts";
import * as results from "../../../../../../src-core/analyses/compare/present/results-section.ts";
import { breakEvenTable } from "../../../../../../src-core/analyses/compare/present/tables/break-evens.ts";
import { gridTables } from "../../../../../../src-core/analyses/compare/present/tables/grid.ts";
import { linkBudgetTable } from "../../../../../../src-core/analyses/compare/present/tables/link-budget.ts";
import { operatingTable } from "../../../../../../src-core/analyses/compare/present/tables/operating-point.ts";
import { plainText } from "../../../../../../src-core/presentation/message.ts";
import { linkBudgetOf } from "../../../../../../src-core/scenario/link-budget.ts";
import { computeReport } from "../../../../../../src-core/report/compute.ts";
import { cellsOf, columnOf, headingsOf } from "../../../presentation/cells.ts";
import { projectAt, runJob, scenarioWith } from "../scenarios.ts";

const JASON = projectAt("test/fixtures/reference/instruments.echobound").scenarios.at(-1);

const computed = async (scenario) => ({ scenario, result: await runScenario(scenario, runJob) });

/** Neither axis is in order. Echo SNR is q0 + 61.68 dB. */
const paperAt = (sigmaZM: number, q0Db: number, changes = {}) =>
  scenarioWith({
    sampling: { oversampling: 2, samples: 128, delayOffsets: 8 },
    sea: { sigmaZM: [1, 0] },
    q0Db: [-30, -50],
    operatingPoint: { sigmaZM, q0Db },
    ...changes,
  });

async function reportTable(scenario, title: string) {
  const [studied] = await computeReport({ scenarios: [scenario] }, [], runJob);
  const blocks = results.present(studied, await results.compute(studied, runJob));
  return blocks.find(({ table }) => table && plainText(table.title).startsWith(title)).table;
}

describe("the table at the operating point", () => {
  // MSK has this bound at q0 = −40 dB, where its gain over LFM is 1.255 dB.
  test("gives the level that a requirement needs, as echo SNR or as q0", async () => {
    const study = await computed(paperAt(0, -30, { requiredRangeStdCm: 0.8834875 }));
    expect(columnOf(operatingTable(study), "Needs SNR, dB")).toEqual(["22.9", "21.7"]);
    expect(columnOf(operatingTable(study, { level: "q0" }), "Needs q0, dB")).toEqual(["−38.7", "−40.0"]);
  });

  test.each([
    [0, -30, ["0.640", "0.518"], ["MSK"]],
    [0, -50, ["1.70", "1.81"], ["LFM"]],
    [0.25, -40, ["1.49", "1.49"], []],
  ])("at σz = %d m and q0 = %d dB has the bounds %j, and %j in bold", async (sea, level, bounds, bold) => {
    const table = operatingTable(await computed(paperAt(sea, level)));
    expect(columnOf(table, "Bound, cm")).toEqual(bounds);
    expect(columnOf(table, "Waveform").filter((_, i) => table.rows[i].strong)).toEqual(bold);
  });

  test("has each unknown and each retracker under its own heading", async () => {
    const table = operatingTable(await computed({ ...JASON, operatingPoint: { sigmaZM: 0.495 } }));
    const headings = ["Bound, cm", "As delay, ns", "SWH, cm", "σ0, dB", "ls3, cm", "ls4, cm", "wls3, cm"];
    expect(headings.flatMap((heading) => columnOf(table, heading)).join(" ")).toBe(
      "5.08 0.339 16.2 0.0561 6.05 6.47 5.64",
    );
  });
});

test("the terminal's grid puts each bound and gain at its own sea and level", async () => {
  const [bounds, gains] = gridTables(await computed(paperAt(0, -30)));
  expect(headingsOf(bounds).slice(2)).toEqual(["Echo SNR, dB, q0, dB", "11.7, −50", "31.7, −30"]);
  expect(cellsOf(bounds)).toEqual([
    ["0", "0", "LFM", "1.70", "0.640"],
    ["", "", "MSK", "1.81", "0.518"],
    ["4", "1", "LFM", "4.90", "1.96"],
    ["", "", "MSK", "5.09", "1.89"],
  ]);
  expect(cellsOf(gains)).toEqual([
    ["0", "0", "MSK", "−0.82", "+7.52"],
    ["4", "1", "MSK", "−0.49", "+1.22"],
  ]);
});

test("the table by sea has the bounds, and the gains with their signs", async () => {
  const table = await reportTable(paperAt(0, -40), "Range bound on each sea");
  expect(columnOf(table, "Calm")).toEqual(["0.934", "0.883 +1.26"]);
  expect(columnOf(table, "4 m")).toEqual(["2.77", "2.82 −0.45"]);
});

test("a break-even point has LFM below it and MSK above, at both its levels", async () => {
  const { result } = await computed(paperAt(0, -30, { sea: { sigmaZM: [0] } }));
  expect(cellsOf(breakEvenTable(result, 10))).toEqual([["0", "0", "17.8", "−43.9", "LFM", "MSK"]]);
});

test("measured noise stands beside the bound and the retrackers on its own sea", async () => {
  const measuredNoise = {
    label: "Flight",
    swhM: [...Array(5).fill(1.98), ...Array(5).fill(5.8)],
    rangeStdCm: [5, 6, 7, 8, 9, 10, 11, 13, 15, 16],
  };
  const table = await reportTable({ ...JASON, measuredNoise }, "Measured range noise");
  // 7/5.082 and 13/8.694.
  expect(cellsOf(table)).toEqual([
    ["1.98", "7.00", "6.00–8.00", "5", "5.08", "6.05", "6.47", "5.64", "1.38"],
    ["5.80", "13.0", "11.0–15.0", "5", "8.69", "9.98", "11.9", "9.04", "1.50"],
  ]);
});

// σ0·πhc/(2Wη) is 11 dB + 10·lg(π · 1336 km · 0.4684 m / 1.2097) = 73.11 dB.
test("the link budget goes on from q0 to the echo SNR", () => {
  const scenario = {
    ...JASON,
    instrument: { ...JASON.instrument, carrierGHz: 13.575 },
    linkBudget: {
      peakPowerW: 7,
      pulseLengthUs: 105,
      antennaGainDb: 42,
      lossesDb: 3.0103,
      noiseTemperatureK: 600,
    },
  };
  const table = linkBudgetTable(scenario, linkBudgetOf(scenario));
  expect(columnOf(table, "dB").slice(-3)).toEqual(["−57.65", "+73.11", "+15.46"]);
});
