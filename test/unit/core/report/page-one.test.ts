import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runJobHere } from "../../../../src-core/analyses/job.ts";
import { plainText } from "../../../../src-core/presentation/message.ts";
import { computeReport } from "../../../../src-core/report/compute.ts";
import { summaryOf } from "../../../../src-core/report/page-one/summary.ts";
import { readProject } from "../../../../src-core/scenario/project/read.ts";

const project = readProject(readFileSync("examples/link-budget.echobound"));
const [weak, strong] = project.scenarios.map((scenario) => ({
  ...scenario,
  sampling: { ...scenario.sampling, delayOffsets: 1 },
}));

async function cardsOf(...scenarios) {
  const all = await computeReport({ ...project, scenarios }, [], runJobHere);
  const [requirement, recommendation, margin] = summaryOf(all).cards.map(({ value, note, isQualified }) => ({
    value: plainText(value),
    note: plainText(note),
    isQualified,
  }));
  const caveats = summaryOf(all)
    .caveats.map(({ message = "" }) => plainText(message))
    .join(" ");
  return { requirement, recommendation, margin, caveats, rows: all[0].result.operatingPoint.rows };
}

describe("page one", () => {
  test("gives the margin between the power at hand and the least that will do, and where it is lost", async () => {
    const { requirement, recommendation, margin, rows } = await cardsOf(strong);
    expect(requirement.value).toBe("4 cm");
    expect(recommendation.value).toBe("MSK, on conditions");
    expect(margin.value).toBe(`+${(10 * Math.log10(70 / rows[1].requiredPeakPowerW)).toFixed(1)} dB`);
    expect(margin.note).toContain("It misses the requirement behind a 320 MHz receiver");
    expect(margin.isQualified).toBe(true);
  });

  test("recommends nothing that misses the requirement, though it wins at the operating point", async () => {
    const { recommendation, margin, rows } = await cardsOf(weak);
    expect(rows[0].rangeStdCm).toBeLessThan(rows[1].rangeStdCm);
    expect(recommendation.value).toBe("None as it stands");
    expect(recommendation.note).toContain("MSK comes nearest");
    expect(margin.value).toBe(`−${(10 * Math.log10(rows[1].requiredPeakPowerW / 7)).toFixed(1)} dB`);
  });

  test("says so where the bound meets the requirement and no retracker does", async () => {
    const { recommendation, margin } = await cardsOf({ ...strong, retrackers: ["ls4"] });
    expect(recommendation.note).toContain("No listed retracker meets the requirement");
    expect(margin.value).toBe("Out of reach");
    const weaker = await cardsOf({ ...weak, requiredRangeStdCm: 6.4, retrackers: ["ls4"] });
    const neededW = weaker.rows[0].retrackerRequiredPeakPowerW.ls4;
    expect(weaker.margin.value).toBe(`−${(10 * Math.log10(neededW / 7)).toFixed(1)} dB`);
  });

  test("names the sea on which the margin runs out", async () => {
    const { caveats } = await cardsOf(strong);
    const [, swhM] = /missed above a wave height of about (\S+) m/.exec(caveats);
    const on = async (swhM) =>
      (await cardsOf({ ...strong, operatingPoint: { sigmaZM: swhM / 4 } })).margin.value;
    expect([await on(swhM - 0.1), await on(+swhM + 0.1)].map(([sign]) => sign)).toEqual(["+", "−"]);
  });

  test("gives the margin of the retracker that has least to spare, and not the bound's", async () => {
    const { margin, rows } = await cardsOf({
      ...strong,
      requiredRangeStdCm: 7,
      retrackers: ["ls3", "ls4"],
      waveforms: strong.waveforms.slice(0, 1),
    });
    const { ls3, ls4 } = rows[0].retrackerRequiredPeakPowerW;
    expect(ls4).toBeGreaterThan(ls3);
    expect(margin.value).toBe(`+${(10 * Math.log10(70 / ls4)).toFixed(1)} dB`);
    expect(margin.note).toContain("to spare with ls4");
  });

  test("passes over the scenario with the lowest bound if it misses its own requirement", async () => {
    const { recommendation } = await cardsOf(
      { ...weak, requiredRangeStdCm: 6 },
      { ...strong, requiredRangeStdCm: 3 },
    );
    expect(recommendation.value).toBe("7 W transmitter");
  });
});
