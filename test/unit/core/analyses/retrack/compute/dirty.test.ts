import { describe, expect, it } from "vitest";
import { echoPower } from "../../../../../../src-core/model/covariance/echo.ts";
import { createEchoRetracker, swhOf } from "../../../../../../src-core/analyses/retrack/compute/echo.ts";
import { epochGateOf } from "../../../../../../src-core/analyses/retrack/compute/judge.ts";
import { retrackPlanOf } from "../../../../../../src-core/analyses/retrack/compute/plan.ts";
import { readRow } from "../../../../../../src-core/analyses/retrack/compute/read/rows.ts";
import { asCounts, SCENARIO, speckledEchoes } from "../echoes.ts";

const MARKS = { ".": "decimal", ",": null };

/** Takes a row's cells, as a table has them. */
function rowRetracker(plan) {
  const retrack = createEchoRetracker(plan);
  const values = new Float64Array(plan.setup.window.samples);
  return (cells) =>
    retrack(
      values,
      readRow(cells, plan, { marks: MARKS, width: values.length, gateColumns: [...values.keys()] }, values),
    );
}

const clean = asCounts(speckledEchoes(1)[0]);
const noise = speckledEchoes(200, { snr: 0 });
const withGates = (value, ...gates) => clean.map((power, gate) => (gates.includes(gate) ? value : power));
const shaped = (shape) => noise[0].map((power, gate) => power * shape(gate));

describe.each(["ls3", "ls4", "wls3"])("%s on real echoes", (estimator) => {
  const planFor = (scenario) => retrackPlanOf(scenario, { estimator, firstGate: 10, lastGate: 119 });
  const plan = planFor(SCENARIO);
  const retrackCells = rowRetracker(plan);
  const retrack = (echo) => retrackCells(echo.map(String));
  const statuses = (echoes) => [...new Set(echoes.map((echo) => retrack(echo).status))];

  it.each([
    ["at a tiny scale", clean.map((power) => power * 1e-22), 1e-22],
    ["at a huge scale", clean.map((power) => power * 1e25), 1e25],
    ["with NaN and fill values outside the gates", withGates("NaN", 0, 127).with(5, -9999), 1],
    ["with a trailing delimiter", [...clean, ""], 1],
  ])("gives the same fit %s", (_, echo, scale) => {
    const expected = retrack(clean).fit;
    const { status, fit } = retrack(echo);
    expect(status).toBe("ok");
    expect(fit.delay).toBeCloseTo(expected.delay, 6);
    expect(fit.amplitude / scale / expected.amplitude).toBeCloseTo(1, 6);
  });

  it.each([
    [
      "coarse counts, mostly 0 ahead of the edge",
      (power) => 300 * Math.floor(Math.max(0, power - 450) / 300),
    ],
    ["its noise floor taken off", (power) => power - 560],
  ])("is right about echoes with %s", (_, change) => {
    const fits = speckledEchoes(200).map((echo) => ({ ...retrack(asCounts(echo).map(change)) }));
    expect(fits.every(({ status }) => status === "ok")).toBe(true);
    const mean = (of) => fits.reduce((sum, { fit }) => sum + of(fit), 0) / fits.length;
    expect(Math.abs(mean((fit) => epochGateOf(plan, fit)) - 34.3)).toBeLessThan(0.05);
    expect(
      Math.abs(
        swhOf(
          plan,
          mean((fit) => fit.spreadSquared),
        ) - 2.5,
      ),
    ).toBeLessThan(0.15);
  });

  it.each([
    ["ragged", "a short row", clean.slice(1)],
    ["ragged", "a short row that ends in a delimiter", [...clean.slice(1), ""]],
    ["ragged", "a long row", [0, ...clean]],
    ["missing", "NaN", withGates("NaN", 50)],
    ["missing", "an empty cell", withGates("", 50)],
    ["missing", "infinity", withGates("Infinity", 50)],
    ["unreadable", "text", withGates("12x4", 50)],
    ["unreadable", "a number too large to hold", withGates("1e999", 50)],
    ["fill", "-9999", withGates(-9999, 50)],
    ["fill", "-999 ahead of the edge", withGates(-999, 12)],
    ["fill", "netCDF's fill value", withGates(9.969209968386869e36, 50)],
    ["fill", "a run of 65535", withGates(65535, 60, 61, 62, 63)],
    ["fill", "a whole row of 32767", clean.map(() => 32767)],
    ["zeros", "zeros", clean.map(() => 0)],
    ["negative", "decibels", clean.map((power) => 10 * Math.log10(power) - 120)],
    ["flat", "a constant", clean.map(() => 7)],
    ["outlier", "a dropout", withGates(0, 70)],
    ["outlier", "-1 as a fill value", withGates(-1, 70)],
    ["outlier", "a full-scale gate ahead of the edge", withGates(65535, 15)],
    ["peaky", "a specular peak", shaped((gate) => 1 + 3000 * Math.exp(-((gate - 40) ** 2) / 2))],
    ["peaky", "a lead in sea ice", shaped((gate) => 1 + (gate < 34 ? 0 : 500 * Math.exp((34 - gate) / 6)))],
    ["peaky", "a full-scale peak", asCounts(shaped((gate) => (gate < 34 ? 0 : Math.exp(34 - gate))))],
    ["peaky", "a peak among the noise gates", shaped((gate) => 1 + 3000 * Math.exp(-((gate - 14) ** 2) / 2))],
    ["poor-fit", "two surfaces", shaped((gate) => (gate < 34 ? 1 : gate > 60 && gate < 90 ? 35 : 100))],
    ["edge-outside", "an early edge", speckledEchoes(1, { epochGate: 4 })[0]],
    ["edge-outside", "an edge with no gates ahead of it", speckledEchoes(1, { epochGate: 11 })[0]],
    ["edge-outside", "a late edge", speckledEchoes(1, { epochGate: 120 })[0]],
  ])("says %s of %s", (status, _, echo) => {
    expect(retrack(echo).status).toBe(status);
  });

  it("keeps an edge from 4 gates after the first to 2 before the last, however well one beyond them fits", () => {
    const statusAt = (gate) =>
      retrack(
        [...echoPower(plan.setup, { delay: gate - 34, spread: 0.5 }).value].map((power) => 1 + 100 * power),
      ).status;
    expect([13.8, 14.2, 116.8, 117.2].map(statusAt)).toEqual(["edge-outside", "ok", "ok", "edge-outside"]);
  });

  it("calls noise flat, every time", () => {
    expect(statuses(noise)).toEqual(["flat"]);
  });

  it.each([{ swhM: 0 }, { swhM: 12 }, { snr: 2 }, { snr: 1e5 }, { epochGate: 17 }, { epochGate: 105 }])(
    "rejects no ocean echo with %o",
    (sea) => {
      expect(statuses(speckledEchoes(100, sea))).toEqual(["ok"]);
    },
  );

  it("takes neither a narrow beam's echo for ice nor a few pulses' speckle for outliers", () => {
    for (const change of [{ beamwidthDeg: 0.3 }, { pulses: 10 }]) {
      const scenario = { ...SCENARIO, instrument: { ...SCENARIO.instrument, ...change } };
      const fit = rowRetracker(planFor(scenario));
      const fitted = speckledEchoes(100, { scenario }).filter(
        (echo) => fit(echo.map(String)).status === "ok",
      );
      expect(fitted.length).toBeGreaterThanOrEqual(99);
    }
  });

  it("fits a noiseless echo exactly", () => {
    const { status, fit } = retrack([...echoPower(plan.setup, { delay: 2.25, spread: 2 }).value]);
    expect(status).toBe("ok");
    expect(epochGateOf(plan, fit)).toBeCloseTo(36.25, 3);
    expect(swhOf(plan, fit.spreadSquared)).toBeCloseTo(3.747, 2);
    expect(fit.amplitude).toBeCloseTo(1, 3);
  });
});
