import { expect, test } from "vitest";
import { runScenario } from "../../../../../../src-core/analyses/compare/compute/run.ts";
import { runTradeStudy } from "../../../../../../src-core/analyses/sweep/compute/run.ts";
import { tradeFigure } from "../../../../../../src-core/analyses/sweep/present/figures.ts";
import { studyWarnings, summaryOf } from "../../../../../../src-core/analyses/sweep/present/findings.ts";
import { figureSvg } from "../../../../../../src-core/presentation/figure/svg.ts";
import { plainText } from "../../../../../../src-core/presentation/message.ts";
import { JOINT, LFM, run, runJob } from "../../compare/scenarios.ts";
import { BUDGET, KU, plan, SMALL } from "../studies.ts";

async function drawn(changes, vary, kind = "accuracy") {
  const planned = plan(changes, vary);
  const points = await runTradeStudy(planned, runJob);
  const current = { scenario: planned.base, result: await runScenario(planned.base, runJob) };
  return { planned, points, figure: tradeFigure(kind, current, planned, points) };
}

test("curves are in order, leave a gap where a value is not valid, and say what is held", async () => {
  const { planned, points, figure } = await drawn({}, { altitudeKm: [2000, 50, 1000] });
  const [accuracy, gain, level] = figure.panels;
  expect(accuracy.series[1].points).toEqual([
    { x: 50, y: null },
    { x: 1000, y: points[2].rows[1].rangeStdCm },
    { x: 2000, y: points[0].rows[1].rangeStdCm },
  ]);
  expect(gain.series[1].points[2].y).toBe(points[0].rows[1].gainDb);
  expect(level.series[0].points[1].y - level.series[0].points[2].y).toBeCloseTo(9.031, 3);
  expect(accuracy.guides).toEqual([{ axis: "x", value: 1000, label: "Now" }]);
  expect(figure.title).toBe("Accuracy against altitude, transmitter held");
  expect(plainText(figure.caption)).toContain("q0 follows the altitude by the radar equation");
  expect(plainText(studyWarnings(planned, points)[0].message)).toMatch(
    /^There is no result with altitude 50 km/,
  );
});

test("a requirement at 1 Hz is one line, held against the bound in flight at 1 Hz", async () => {
  const changes = { instrument: KU, waveforms: [LFM] };
  const { rangeStd1HzCm } = (await run({ ...SMALL, ...changes, unknowns: JOINT })).operatingPoint.rows[0];
  const required = { ...changes, requiredRangeStd1HzCm: Number((0.99 * rangeStd1HzCm).toPrecision(4)) };
  const { planned, points, figure } = await drawn(required, { pulseRateHz: [500, 1000, 2000, 2200] });
  const [own, flown] = figure.panels[0].series.map((series) => series.points[2].y);
  expect(flown).toBeCloseTo(rangeStd1HzCm, 9);
  expect(own).toBeLessThan(required.requiredRangeStd1HzCm);
  expect(figure.panels[0].guides[1].value).toBe(required.requiredRangeStd1HzCm);
  expect(plainText(summaryOf(planned, points))).toContain("is met by the bound in flight at 2200 Hz");
});

test("two fields give maps of the best bound and the winner, with the requirement's contour on both", async () => {
  const changes = { instrument: KU, linkBudget: BUDGET, unknowns: JOINT, requiredRangeStdCm: 4 };
  const vary = { pulseLengthUs: [400, 0, 25], pulses: [50, 400] };
  const { points, figure } = await drawn(changes, vary);
  const [bound, winner] = figure.panels.map(({ map }) => map);
  const best = (i) => Math.min(...points[i].rows.map((row) => row.rangeStdCm));
  expect(bound).toMatchObject({ x: [0, 25, 400], y: [50, 400], blankLabel: "Not valid" });
  expect(bound.values).toEqual([
    [null, best(4), best(0)],
    [null, best(5), best(1)],
  ]);
  expect(winner.rivals[0].gainDb[1][2]).toBe(points[1].rows[1].gainDb);
  expect(bound.contours).toMatchObject([
    { level: 4, values: [[null, expect.closeTo(best(4), 9), expect.anything()], expect.anything()] },
  ]);
  const dashed = figureSvg({ ...figure, legend: [] }, { width: 900, height: 300 }).match(
    /<path d="M[^>]*dasharray="4 3"/g,
  );
  expect(dashed).toHaveLength(2);

  const power = (await drawn(changes, vary, "power")).figure.panels[0].map.values[1];
  expect(power[1] / power[2]).toBeCloseTo(400 / 25, 6);
});

test("the finding does not let the bound speak for a retracker, nor for a sea that is not known", async () => {
  const changes = { waveforms: [LFM], retrackers: ["ls3"] };
  const [row] = (await run({ ...SMALL, ...changes, unknowns: JOINT })).operatingPoint.rows;
  const requiredRangeStdCm = (row.rangeStdCm + row.retrackerRangeStdCm.ls3) / 2;
  const { planned, points } = await drawn({ ...changes, requiredRangeStdCm }, { pulses: [1, 100] });
  const summary = plainText(summaryOf(planned, points));
  expect(summary).toMatch(/met by the bound in flight at 100\b.*; by ls3 nowhere/);
  expect(summary).toContain(`lowest bound in flight is ${row.rangeStdCm.toPrecision(3)} cm`);
});

test("a second field with one value leaves curves, and the caption names it", async () => {
  const { figure } = await drawn({}, { pulses: [400], swhM: [0.5, 1] });
  expect(figure.panels[0].x.label).toBe("Wave height (m)");
  expect(plainText(figure.caption)).toContain("Pulses: 400.");
});

test("a best point whose pulses overlap is not recommended in silence", async () => {
  const { planned, points } = await drawn(
    { instrument: KU, linkBudget: BUDGET },
    { pulseRateHz: [1000, 12_000] },
  );
  expect(plainText(summaryOf(planned, points))).toContain("12000 Hz, where the instrument cannot be built");
});
