import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { runJobHere } from "../../../../../src-core/analyses/job.ts";
import { echoPictureTask, retrackTask } from "../../../../../src-core/analyses/retrack/compute/tasks.ts";
import { readProject } from "../../../../../src-core/scenario/project/read.ts";
import { echoRow } from "../../../../../src-core/analyses/retrack/compute/columns.ts";
import { trackFigure } from "../../../../../src-core/analyses/retrack/present/figures.ts";
import { retrackPlanOf } from "../../../../../src-core/analyses/retrack/compute/plan.ts";
import { withProjectFile } from "../../../../../src-main/files/read.ts";
import { asCounts, echoText, flownEchoes, SCENARIO, speckledEchoes } from "./echoes.ts";

const folder = mkdtempSync(join(tmpdir(), "echobound-echoes-"));
afterAll(() => rmSync(folder, { recursive: true }));

const context = { runJob: runJobHere, onProgress: () => {}, withFile: withProjectFile(folder) };
const withFile = (path, settings = {}, scenario = SCENARIO) => ({
  ...scenario,
  retracking: { path, estimator: "ls3", firstGate: 10, lastGate: 119, ...settings },
});

function retrack(content, settings, scenario) {
  writeFileSync(join(folder, "echoes.txt"), content);
  return retrackTask.run({ scenario: withFile("echoes.txt", settings, scenario) }, context);
}

describe("a file of several parts", async () => {
  const echoes = speckledEchoes(700).map(asCounts);
  const text = echoText(echoes);
  const expected = await retrack(text);
  const header = `Проход 12\n\n${echoes[0].map((_, gate) => `g${gate}`).join(";")}\n`;

  it.each([
    ["commas and CRLF", echoText(echoes, ",").replaceAll("\n", "\r\n"), 700],
    ["spaces and bare CR", echoText(echoes, "  ").replaceAll("\n", "\r"), 700],
    ["UTF-16 under a title and a header", Buffer.from(`\ufeff${header}${text}`, "utf16le"), 703],
    ["big-endian UTF-16", Buffer.from(`\ufeff${text}`, "utf16le").swap16(), 700],
    ["decimal commas and trailing delimiters", text.replace(/\d+/g, "$&,0").replaceAll("\n", ";\n"), 700],
    ["points between thousands", text.replace(/\B(?=\d{3}\b)/g, "."), 700],
    ["numbered columns", `${echoes[0].map((_, gate) => gate).join(";")}\n${text}`, 701],
    ["comments, blank lines and no last line end", text.replaceAll("\n", "\n# ok\n\n").slice(0, -7), 2098],
  ])("reads the same with %s", async (_, content, lastLine) => {
    const { summary, columns, parts } = await retrack(content);
    expect(parts.length).toBeGreaterThan(1);
    expect(summary).toEqual(expected.summary);
    expect(echoRow(columns, 699)).toEqual({ ...echoRow(expected.columns, 699), line: lastLine });
  });

  it("gives any one echo with its fit", async () => {
    const { parts } = await retrack(header + text);
    for (const { before, offset, length } of parts) {
      const request = { scenario: withFile("echoes.txt"), offset, length, index: 3 };
      const { power, fit } = await echoPictureTask.run(request, context);
      expect(power).toEqual(echoes[before + 3]);
      expect([fit[0].gate, fit.at(-1).gate]).toEqual([10, 119]);
      expect(Math.abs(fit.find(({ gate }) => gate === 80).power / power[80] - 1)).toBeLessThan(0.4);
    }
  });

  it("counts bad echoes, the first one too, and fits the rest", async () => {
    const rows = [
      echoes[0].slice(3),
      echoes[1].map(() => "NaN"),
      ...echoes.slice(2, 9),
      echoes[9].map(() => 0),
    ];
    const { summary, columns } = await retrack(echoText(rows));
    expect(summary).toMatchObject({
      echoes: 10,
      fitted: 7,
      statuses: { ok: 7, ragged: 1, missing: 1, zeros: 1 },
    });
    expect(summary.warnings[0].message).toMatch(/^Only 70% of the echoes were fitted/);
    expect(echoRow(columns, 0)).toEqual({
      echo: 1,
      line: 1,
      status: "ragged",
      epochGate: null,
      swhM: null,
      amplitude: null,
    });
    expect(echoRow(columns, 2)).toEqual(echoRow(expected.columns, 2));
    expect(trackFigure(columns, summary).panels[0].series[0].points.map(({ x }) => x)).toEqual([
      3, 4, 5, 6, 7, 8, 9,
    ]);
  });

  it.each(["ls3", "wls3"])("%s finds an edge far earlier than the scenario expects", async (estimator) => {
    const scenario = { ...SCENARIO, sampling: { ...SCENARIO.sampling, leadingEdgeSample: 90 } };
    const { summary } = await retrack(text, { estimator }, scenario);
    expect(summary).toMatchObject({ fitted: 700, lastNoiseGate: 21, warnings: [] });
    const { summary: wellPlaced } = await retrack(text, { estimator });
    expect(summary.medianEpochGate).toBeCloseTo(wellPlaced.medianEpochGate, 2);
    expect(summary.medianSwhM).toBeCloseTo(wellPlaced.medianSwhM, 2);
  });

  it("has nulls and a warning where nothing was fitted", async () => {
    const { summary } = await retrack(echoText([echoes[0].map(() => 0)]));
    expect(summary).toMatchObject({ medianSwhM: null, swhScatterM: null, predictedSwhScatterM: null });
    expect(summary.warnings.map(({ code }) => code)).toEqual(["few-fitted", "no-scatter"]);
  });

  it("warns of gates that wrap around or roll off", async () => {
    const spoilt = echoes.map((echo) =>
      echo.map((power, gate) => (gate < 3 ? 3000 : gate > 124 ? power * 0.7 : power)),
    );
    const { summary } = await retrack(echoText(spoilt), { firstGate: 0, lastGate: 127 });
    expect(summary.warnings).toEqual([
      { code: "gates-off-model", message: expect.stringContaining("3–124") },
    ]);
    expect(expected.summary.warnings).toEqual([]);
  });

  describe.each(["ls3", "ls4", "wls3"])("the advice on gates for %s", (estimator) => {
    const adviceOn = async (change, firstGate = 0, lastGate = 127) => {
      const spoilt = echoText(
        echoes.map((echo) => echo.map((power, gate) => Math.round(change(power, gate)))),
      );
      const { summary } = await retrack(spoilt, { estimator, firstGate, lastGate });
      return summary.warnings.find(({ code }) => code === "gates-off-model")?.message;
    };

    it.each([
      [8000, 3, 0.5],
      [5000, 2, 0.8],
    ])(
      "holds once it is followed: %d counts wrap over %d gates, and %d rolls off",
      async (counts, gates, loss) => {
        const fading = (power, gate) =>
          (power + counts * Math.exp(-gate / gates)) * (1 - loss * Math.exp((gate - 127) / 2));
        const [first, last] = /gates (\d+)–(\d+)/
          .exec(await adviceOn(fading))
          .slice(1)
          .map(Number);
        expect(first).toBeLessThan(15);
        expect(last).toBeGreaterThan(117);
        expect(await adviceOn(fading, first, last)).toBeUndefined();
      },
    );

    it("keeps to its first gate after a wrap that bends the whole fit", async () => {
      const wrapped = (power, gate) => power + 25_000 * Math.exp(-gate / 2);
      const first = Number(/gates? (\d+)/.exec(await adviceOn(wrapped))[1]);
      expect(await adviceOn(wrapped, first)).toBeUndefined();
    });

    it("names no gates where the whole trailing edge is off the model", async () => {
      const bent = (power, gate) => power * (1 - 0.9 * Math.exp((gate - 127) / 20));
      expect(await adviceOn(bent)).toMatch(/too far in to tell which gates to keep/);
    });
  });

  it.each([
    [echoText(echoes.map((echo) => echo.slice(24))), /104 gates, but the scenario has 128/],
    ["", /empty/],
    ["just\nwords\n", /No line holds a row of numbers/],
    [Buffer.from([0x89, 0x48, 0x44, 0x46, 0, 0, 0, 0, 0, 0, 1, 2]), /not a text file/],
    ["1;".repeat(3e6), /one echo on each line/],
  ])("refuses a file that holds no such echoes (%#)", async (content, message) => {
    await expect(retrack(content)).rejects.toThrow(message);
  });

  it("refuses gates that the window lacks, or that miss the edge", () => {
    expect(() => retrackPlanOf(withFile("", { lastGate: 128 }))).toThrow(/gates 0–127/);
    expect(() => retrackPlanOf(withFile("", { firstGate: 40 }))).toThrow(/puts at gate 34/);
  });
});

describe("the predicted scatter", () => {
  // Many pulses keep the fit linear, and 3,000 echoes give a scatter to 1.6%.
  const scenario = { ...SCENARIO, instrument: { ...SCENARIO.instrument, pulses: 2000 } };
  const text = echoText(speckledEchoes(3000, { scenario, snr: 5 }).map(asCounts));

  it.each([
    { estimator: "ls3" },
    { estimator: "ls4", lastGate: 70 },
    { estimator: "wls3" },
    { estimator: "wls3", firstGate: 28, lastGate: 45 },
  ])("is the measured one for %o", async (settings) => {
    const { summary } = await retrack(text, settings, scenario);
    expect(Math.abs(summary.swhScatterM / summary.predictedSwhScatterM - 1)).toBeLessThan(0.05);
  });

  it("follows a Hamming window", async () => {
    const hamming = { ...scenario, instrument: { ...scenario.instrument, receiverWindow: "hamming" } };
    const echoes = speckledEchoes(3000, { scenario: hamming, snr: 5 }).map(asCounts);
    const { summary } = await retrack(echoText(echoes), {}, hamming);
    expect(summary.medianSwhM).toBeCloseTo(2.5, 1);
    expect(Math.abs(summary.swhScatterM / summary.predictedSwhScatterM - 1)).toBeLessThan(0.05);
  });

  it("follows the pulses' correlation, and allows for its speckle", async () => {
    const flying = (correlatedPulses) => ({
      ...SCENARIO,
      instrument: {
        ...SCENARIO.instrument,
        pulses: 460,
        pulseRateHz: 18_000,
        carrierGHz: 13.575,
        correlatedPulses,
      },
      sampling: { oversampling: 1, samples: 40, leadingEdgeSample: 16 },
    });
    const echoes = echoText(flownEchoes(300, flying(true), 4));
    const gates = { firstGate: 0, lastGate: 39 };
    const { summary } = await retrack(echoes, gates, flying(true));
    expect(summary).toMatchObject({ fitted: 300, warnings: [] });
    // 300 echoes give a scatter to 5%.
    expect(Math.abs(summary.swhScatterM / summary.predictedSwhScatterM - 1)).toBeLessThan(0.15);
    const { summary: independent } = await retrack(echoes, gates, flying(false));
    expect(independent.predictedSwhScatterM).toBeLessThan(summary.predictedSwhScatterM / 2);
  });

  it("accounts for the guard, which matters most when the noise is low", async () => {
    const quiet = echoText(speckledEchoes(3000, { scenario, snr: 1e4 }).map(asCounts));
    const { summary } = await retrack(quiet, { estimator: "wls3" }, scenario);
    expect(Math.abs(summary.swhScatterM / summary.predictedSwhScatterM - 1)).toBeLessThan(0.05);
  });
});

const FLIGHT = join(process.cwd(), "../shared/measured/ocean-echoes");

it.for(["ls3", "wls3"])(
  "%s agrees with other retrackers on real ocean echoes",
  async (estimator, { skip }) => {
    skip(!existsSync(`${FLIGHT}.txt`), "../shared/measured is absent, and its data may not be copied");
    const [scenario] = readProject(readFileSync(`${FLIGHT}.echobound`)).scenarios;
    const { summary } = await retrackTask.run(
      { scenario: withFile(`${FLIGHT}.txt`, { estimator }, scenario) },
      context,
    );
    expect(summary.fitted).toBeGreaterThanOrEqual(980);
    expect(Math.abs(summary.medianEpochGate - 34.3)).toBeLessThan(0.3);
    expect(Math.abs(summary.medianSwhM - 2.45)).toBeLessThan(0.2);
    expect(summary.swhScatterM).toBeLessThan(estimator === "wls3" ? 0.3 : 0.6);
    expect(summary.warnings).toEqual([]);
  },
);
