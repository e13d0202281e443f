import { describe, expect, it } from "vitest";
import { accuracyAgainstSea } from "../../../../../../../src-core/analyses/compare/present/figures/accuracy-sea.ts";
import { accuracyAgainstSnr } from "../../../../../../../src-core/analyses/compare/present/figures/accuracy-snr.ts";
import { gainAgainstSnr } from "../../../../../../../src-core/analyses/compare/present/figures/gain.ts";
import { entryKey } from "../../../../../../../src-core/presentation/figure/draw/legend.ts";
import { withoutEntries } from "../../../../../../../src-core/presentation/figure/hide.ts";
import { typicalSeas } from "../../../../../../../src-core/analyses/compare/present/figures/seas.ts";
import { seriesStyle } from "../../../../../../../src-core/presentation/figure/style.ts";
import { runJobHere } from "../../../../../../../src-core/analyses/job.ts";
import { seaSweep } from "../../../../../../../src-core/analyses/compare/compute/details.ts";
import { computed, SCENARIO } from "../../computed.ts";

const plain = await computed();
const joint = await computed({ unknowns: ["delay", "swh"], retrackers: ["wls3"], requiredRangeStdCm: 2.5 });

const rowOf = ({ result }, waveform, sigmaZM, q0Db) =>
  result.rows.find((row) => row.waveform === waveform && row.sigmaZM === sigmaZM && row.q0Db === q0Db);
const labels = (items) => items.map(({ label }) => label);

/** One nanosecond of delay is this much range. */
const CM_PER_NS = 14.9896229;

describe("accuracy against signal level", () => {
  it("shows the calmest, the operating and the roughest sea, with unsorted axes in order", () => {
    const { panels } = accuracyAgainstSnr(plain, { level: "q0" });
    expect(panels.map(({ title }) => title)).toEqual(["Calm sea", "Wave height 1 m", "Wave height 2 m"]);
    expect(panels[2].series[1].points).toEqual(
      [-60, -50, -40, -30, -20].map((x) => ({ x, y: rowOf(plain, "msk", 0.5, x).rangeStdCm })),
    );
  });

  it("picks as many distinct seas as asked for, or all there are", () => {
    const many = { ...plain, scenario: { ...SCENARIO, sea: { sigmaZM: { from: 0, to: 5.75, step: 0.25 } } } };
    expect(typicalSeas(many, 1)).toEqual([0.25]);
    expect(typicalSeas(many)).toEqual([0, 0.25, 5.75]);
    expect(new Set(typicalSeas(many, 6)).size).toBe(6);
    expect(typicalSeas(plain, 6)).toEqual([0, 0.1, 0.25, 0.5]);
  });

  it("puts echo SNR 61.68 dB above q0, and rings the operating point on its own sea only", () => {
    const { panels } = accuracyAgainstSnr(plain);
    expect(panels[0].series[0].points[0].x).toBeCloseTo(1.68, 2);
    expect(panels.map(({ spots }) => spots.length)).toEqual([0, 2, 0]);
    expect(panels[1].spots[1].x).toBeCloseTo(31.68, 2);
    expect(panels[1].spots[1].y).toBe(rowOf(plain, "msk", 0.25, -30).rangeStdCm);
  });

  it("turns bound, retracker and requirement into nanoseconds alike", () => {
    const [cm, ns] = ["range", "delay"].map((quantity) => accuracyAgainstSnr(joint, { quantity }).panels[1]);
    expect(labels(ns.series)).toEqual(["LFM", "LFM, wls3", "MSK", "MSK, wls3"]);
    expect(cm.series[3].points[0].y).toBe(rowOf(joint, "msk", 0.25, -60).retrackerRangeStdCm.wls3);
    ns.series.forEach(({ points }, i) =>
      expect(cm.series[i].points[2].y / points[2].y).toBeCloseTo(CM_PER_NS, 6),
    );
    expect(ns.guides.at(-1).value).toBeCloseTo(2.5 / CM_PER_NS, 9);
  });

  it("marks the level at which each waveform meets the requirement", async () => {
    const spot = accuracyAgainstSnr(joint, { level: "q0" }).panels[1].spots[1];
    expect(spot.label).toMatch(/^MSK: −\d\d\.\d dB$/);
    const there = await computed({ unknowns: ["delay", "swh"], sea: { sigmaZM: [0.25] }, q0Db: [spot.x] });
    expect(there.result.rows[1].rangeStdCm).toBeCloseTo(2.5, 5);
  });

  it("says that the bound on wave height is infinite on a calm sea, and leaves out what is about range", () => {
    const { panels, legend } = accuracyAgainstSnr(joint, { quantity: "swh" });
    expect(panels[0].series.flatMap(({ points }) => points).every(({ y }) => y === null)).toBe(true);
    expect(panels[0].emptyText).toMatch(/infinite/);
    expect(panels[1].series[0].points[0].y).toBe(rowOf(joint, "lfm", 0.25, -60).swhStdCm);
    expect(labels(legend)).toEqual(["LFM", "MSK"]);
    expect(panels[1].guides.filter(({ axis }) => axis === "y")).toEqual([]);
  });
});

describe("overlays", async () => {
  const other = await computed({
    id: "other",
    name: "Higher",
    instrument: { ...SCENARIO.instrument, altitudeKm: 2000 },
    waveforms: [SCENARIO.waveforms[1], { id: "gaussian", kind: "gaussian" }],
  });

  it("keep a waveform's colour, and give every curve a look of its own", () => {
    const { panels, legend } = accuracyAgainstSnr(joint, {}, [other]);
    const colourOf = (label) => panels[0].series.find((series) => series.label === label).waveformIndex;
    expect(["MSK, small", "MSK, Higher", "Gaussian, Higher"].map(colourOf)).toEqual([1, 1, 2]);
    const greyLooks = panels[0].series.map((series) =>
      JSON.stringify({ ...seriesStyle(series), colour: "" }),
    );
    expect(new Set(greyLooks).size).toBe(6);
    expect(labels(legend)).toEqual(["LFM", "MSK", "Gaussian", "small", "Higher", "wls3 retracker"]);
  });

  it("are placed by their own echo SNR, and name their own operating point", () => {
    const { series, spots } = accuracyAgainstSnr(plain, {}, [other]).panels[1];
    expect(series[2].points[0].x - series[0].points[0].x).toBeCloseTo(10 * Math.log10(2), 6);
    const gains = gainAgainstSnr(plain, {}, [other]).panels[1].series;
    expect(gains[2].points[0].x - gains[0].points[0].x).toBeCloseTo(10 * Math.log10(2), 6);
    expect(spots.at(-1)).toMatchObject({ label: "Higher", x: other.result.operatingPoint.echoSnrDb });
  });

  it("do not pass off gains over another reference as gains over LFM", () => {
    const figure = gainAgainstSnr(plain, { level: "q0" }, [other]);
    expect(gainAgainstSnr(plain).title).toBe("Gain over LFM");
    expect(figure.title).toBe("Gain over each scenario’s first waveform");
    expect(labels(figure.panels[0].series)).toEqual(["LFM, small", "MSK, small", "Gaussian, Higher"]);
    expect(figure.panels[0].series[1].points[3]).toEqual({ x: -30, y: rowOf(plain, "msk", 0, -30).gainDb });
  });

  it("can be hidden by waveform or by scenario, rings and all", () => {
    const figure = accuracyAgainstSnr(plain, {}, [other]);
    const without = (label) =>
      withoutEntries(figure, new Set([entryKey(figure.legend.find((entry) => entry.label === label))]));
    expect(labels(without("MSK").panels[1].series)).toEqual(["LFM, small", "Gaussian, Higher"]);
    expect(labels(without("Higher").panels[1].series)).toEqual(["LFM, small", "MSK, small"]);
    expect(without("Higher").panels[1].spots).toHaveLength(2);
    expect(labels(without("Higher").legend)).not.toContain("Higher");
  });
});

it("draws measured medians with their quartiles against wave height, in the figure's units", async () => {
  const measuredNoise = { label: "Flight", swhM: [1, 1, 1, 1, 1], rangeStdCm: [3, 4, 5, 6, 7] };
  const current = await computed({ measuredNoise, waveforms: [SCENARIO.waveforms[1]] });
  const sweep = await seaSweep(current.scenario, runJobHere);
  const [bound, measured] = accuracyAgainstSea(current, sweep).panels[0].series;
  expect(measured.points).toEqual([{ x: 1, y: 5, low: 4, high: 6 }]);
  expect(bound.points.find(({ x }) => x === 1).y).toBe(rowOf(current, "msk", 0.25, -30).rangeStdCm);

  const [point] = accuracyAgainstSea(current, sweep, { sea: "sigmaZ", quantity: "delay" }).panels[0].series[1]
    .points;
  expect(point.x).toBe(0.25);
  expect([point.low, point.y, point.high]).toEqual([4, 5, 6].map((cm) => expect.closeTo(cm / CM_PER_NS, 9)));
});
