import { expect, test } from "vitest";
import { requirement } from "../../../../../../src-core/analyses/compare/compute/details.ts";
import { runScenario } from "../../../../../../src-core/analyses/compare/compute/run.ts";
import {
  requirementFigure,
  requirementTable,
} from "../../../../../../src-core/analyses/compare/present/requirement.ts";
import { plainText } from "../../../../../../src-core/presentation/message.ts";
import { INSTRUMENT, JOINT, run, runJob, scenarioWith } from "../scenarios.ts";

const DESIGN = {
  instrument: { ...INSTRUMENT, carrierGHz: 13.575, pulseRateHz: 1600 },
  sea: { sigmaZM: [0.25], sigma0Db: 11 },
  q0Db: [-55],
  retrackers: ["ls3"],
  linkBudget: { peakPowerW: 7, pulseLengthUs: 100, lossesDb: 3, noiseTemperatureK: 600 },
};

async function shown(changes) {
  const scenario = scenarioWith({ ...DESIGN, ...changes });
  const computed = { scenario, result: await runScenario(scenario, runJob) };
  const curves = await requirement(scenario, runJob);
  return {
    rows: computed.result.operatingPoint.rows,
    panel: requirementFigure(computed, curves).panels[0],
    cells: requirementTable(computed, curves).rows.map(({ cells }) => cells.map((cell) => plainText(cell))),
  };
}

test("the rings stand at the powers that the study gives, and errors are those of flight", async () => {
  const { rows, panel, cells } = await shown({ requiredRangeStdCm: 5 });
  const powersW = [
    ...rows.map((row) => row.requiredPeakPowerW),
    ...rows.map((row) => row.retrackerRequiredPeakPowerW.ls3),
  ];
  expect(panel.spots.map(({ x }) => x)).toEqual(powersW.filter((powerW) => powerW !== null));
  const [flown] = (await run({ ...DESIGN, unknowns: JOINT })).operatingPoint.rows;
  expect(flown.rangeStdCm).toBeGreaterThan(1.1 * rows[0].rangeStdCm);
  const [waveform, way, errorCm, , marginDb, met] = cells[0];
  expect([waveform, way, errorCm, met]).toEqual(["LFM", "bound", flown.rangeStdCm.toPrecision(3), "yes"]);
  expect(Number(marginDb)).toBeCloseTo(10 * Math.log10(7 / powersW[0]), 1);
});

test("a requirement at 1 Hz is set against errors at 1 Hz, and one out of reach has no ring", async () => {
  const { rows, panel, cells } = await shown({ requiredRangeStd1HzCm: 0.01, unknowns: JOINT });
  expect(cells[0].slice(2)).toEqual([rows[0].rangeStd1HzCm.toPrecision(3), "∞", expect.anything(), "no"]);
  expect(panel.guides[1].value).toBe(0.01);
  expect(panel.spots).toEqual([]);
});
