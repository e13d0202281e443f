import { xoroshiro128plus } from "pure-rand/generator/xoroshiro128plus";
import { expect, test } from "vitest";
import { plotOf } from "../../../../../src-core/presentation/figure/draw/panel-shapes.ts";
import { fullRanges } from "../../../../../src-core/presentation/figure/draw/scale.ts";
import { readoutAt } from "../../../../../src-core/presentation/figure/readout.ts";
import { LIGHT } from "../../../../../src-core/presentation/figure/style.ts";
import { gainAgainstSnr } from "../../../../../src-core/analyses/compare/present/figures/gain.ts";
import { mainFigure } from "../../../../../src-core/analyses/compare/present/figures/printed.ts";
import { plainText } from "../../../../../src-core/presentation/message.ts";
import { winnerMap } from "../../../../../src-core/analyses/compare/present/figures/winner-map.ts";
import type { Waveform } from "../../../../../src-core/scenario/types.ts";
import { seaSweep } from "../../../../../src-core/analyses/compare/compute/details.ts";
import { runScenario } from "../../../../../src-core/analyses/compare/compute/run.ts";
import { plainResult } from "../../../../../src-core/analyses/compare/present/export.ts";
import type { Verdict } from "../../../../../src-core/analyses/compare/compute/types.ts";
import { GAUSSIAN, LFM, MSK, projectAt, RRC, run, runJob } from "./scenarios.ts";

const findingOn = ({ findings }: Verdict<string>, topic: string) =>
  findings.find((one) => one.topic === topic)!.text;
const namesIn = (text: string): string[] => text.match(/LFM|G?MSK|Gaussian|RRC/g) ?? [];

/** Who leads in each clause of a finding, and the last number of the clause, where it ends. */
const clausesOf = (text: string) =>
  text
    .replace(/.*: /, "")
    .replaceAll("a calm sea", "0 m")
    .split(/(?<= dB| m), (?!from)/)
    .map((clause) => ({
      leaders: namesIn(clause),
      end: Number(/([−\d.]+) (?:dB|m)\.?$/.exec(clause)![1].replace("−", "-")),
    }));

test("a tie in the headline is one in the findings, the break-even points and the map", async () => {
  const [scenario] = projectAt("test/fixtures/projects/verdict-tie.echobound").scenarios;
  const result = plainResult(await runScenario(scenario, runJob));
  expect(result.verdict.headline).toMatch(/^MSK and GMSK tie at the operating point \(echo SNR 21.3 dB/);
  expect(clausesOf(findingOn(result.verdict, "snr")).find(({ end }) => end > 21.3)!.leaders).toEqual([
    "MSK",
    "GMSK",
  ]);
  expect(result.breakEvens[0]).toMatchObject({ winnerBelow: "gaussian", tiedBelow: true, tiedAbove: false });

  const figure = winnerMap({ scenario, result }, await seaSweep(scenario, runJob));
  const [panel] = figure.panels;
  const plot = plotOf(panel, fullRanges(figure)[0], { left: 0, top: 0, right: 800, bottom: 400 }, LIGHT);
  const regionAt = (snrDb: number) =>
    readoutAt(panel, plot, plot.x.pixel(snrDb), plot.y.pixel(3))!.heading[2];
  expect([21.3, 36].map(regionAt)).toEqual(["MSK and GMSK tie", "GMSK wins"]);
});

test("the captions of the gain call no tie a win", async () => {
  const [scenario] = projectAt("test/fixtures/projects/verdict-tie.echobound").scenarios;
  const studied = {
    scenario,
    result: await runScenario(scenario, runJob),
    sweep: await seaSweep(scenario, runJob),
  };
  for (const { caption } of [gainAgainstSnr(studied), mainFigure(studied)])
    expect(plainText(caption)).toMatch(/above 0\.1 dB, the other (waveform )?wins/);
});

test("the findings name the headline's winner or its tie at the operating point, wherever that lies", async () => {
  const generator = xoroshiro128plus(12);
  generator.jump();
  const below = (count: number) => (generator.next() >>> 8) % count;
  const all: Waveform[] = [LFM, MSK, GAUSSIAN, RRC, { id: "gmsk", kind: "gmsk", bt: 0.3 }];
  const seen = { wins: 0, ties: 0 };
  for (let trial = 0; trial < 80; trial++) {
    const pool = [...all];
    const waveforms = Array.from({ length: 2 + below(3) }, () => pool.splice(below(pool.length), 1)[0]);
    const { verdict, operatingPoint } = await run({
      waveforms,
      sampling: { oversampling: 2, samples: 40, delayOffsets: 1 },
      sea: { sigmaZM: [0, 0.1, 0.25, 0.5] },
      operatingPoint: { q0Db: -60 + below(300) / 10, sigmaZM: [0, 0.1, 0.25, 0.5][below(4)] },
    });
    const leaders = namesIn(verdict.headline.split(" at ")[0]);
    seen[leaders.length > 1 ? "ties" : "wins"]++;
    const agrees = ({ leaders: named }: { leaders: string[] }) =>
      named.length > 1 === leaders.length > 1 && named.every((name) => leaders.includes(name));
    const clauseAt = (topic: string, place: number) =>
      clausesOf(findingOn(verdict, topic)).find(({ end }) => end >= place)!;
    // Levels are rounded to 0.1 dB, so at the very end of a clause either side may be meant.
    const bySignal = [-0.06, 0.06].map((slackDb) => clauseAt("snr", operatingPoint.echoSnrDb + slackDb));
    expect(bySignal.some(agrees), JSON.stringify(verdict)).toBe(true);
    expect(agrees(clauseAt("sea", 4 * operatingPoint.sigmaZM)), JSON.stringify(verdict)).toBe(true);
  }
  expect(Math.min(seen.wins, seen.ties)).toBeGreaterThan(15);
});

test("retracked noise that differs by a tie names no better waveform", async () => {
  const said = new Set<boolean>();
  for (let q0Db = -60; q0Db <= -30; q0Db += 2) {
    const waveforms = [MSK, GAUSSIAN];
    const at = (level: number) =>
      run({ waveforms, retrackers: ["ls3"], operatingPoint: { q0Db: level, sigmaZM: 1 } });
    const { verdict, operatingPoint } = await at(q0Db);
    const text = findingOn(verdict, "retrackers");
    const own = namesIn(text)[0] === "MSK" ? 0 : 1;
    const helpedCm = (await at(q0Db + 0.1)).operatingPoint.rows[own].retrackerRangeStdCm!.ls3!;
    const isBeaten = operatingPoint.rows[1 - own].retrackerRangeStdCm!.ls3! < helpedCm;
    expect(text.includes("is the better waveform"), text).toBe(isBeaten);
    said.add(isBeaten);
  }
  expect(said.size).toBe(2);
});
