import { describe, expect, test } from "vitest";
import type { RunJob } from "../../../../../../../src-core/analyses/job.ts";
import { plainText } from "../../../../../../../src-core/presentation/message.ts";
import type { Scenario } from "../../../../../../../src-core/scenario/types.ts";
import { runStudy } from "../../../../../../../src-core/analyses/compare/compute/run.ts";
import { plainResult } from "../../../../../../../src-core/analyses/compare/present/export.ts";
import type { Verdict } from "../../../../../../../src-core/analyses/compare/compute/types.ts";
import { cmPair } from "../../../../../../../src-core/analyses/compare/compute/verdict/phrases.ts";
import {
  GAUSSIAN,
  INSTRUMENT,
  JOINT,
  LFM,
  MSK,
  projectAt,
  rowsAt,
  RRC,
  run,
  runJob,
  runJobWith,
} from "../../scenarios.ts";

const flat = ({ headline, winner, findings }: Verdict<string>): Record<string, string | null> => ({
  headline,
  winner,
  ...Object.fromEntries(findings.map(({ topic, text }) => [topic, text])),
});
const verdictOf = async (changes: Partial<Scenario>, engine?: RunJob) =>
  flat((await run(changes, engine)).verdict);
const verdictOfExample = async (name: string) =>
  flat(plainResult((await runStudy(projectAt(`examples/${name}.echobound`), runJob)).scenarios[0]).verdict);
const at = (sigmaZM: number, q0Db: number): Partial<Scenario> => ({ operatingPoint: { sigmaZM, q0Db } });
const paper = { sampling: { oversampling: 2, samples: 128 } };

test("the paper's example reads as a whole", async () => {
  expect(await verdictOfExample("paper")).toMatchInlineSnapshot(`
    {
      "allSeas": "If one waveform must serve on all 6 seas at this signal level, choose MSK: it gives up at most 0.27 dB (0.042 cm, at a wave height of 16 m). LFM would give up as much as 3.9 dB (0.096 cm, on a calm sea).",
      "headline": "MSK wins at the operating point (echo SNR 26.7 dB, wave height 1 m): its range bound is 1.196 cm against 1.234 cm for LFM, a lead of 0.038 cm that is worth 1.0 dB of signal.",
      "receiver": "Behind a receiver only 320 MHz wide, the verdict reverses: LFM beats MSK by 0.040 cm (0.9 dB). The lead of MSK rests on the 1.0% of its power that lies outside the band.",
      "sampling": "The sampling rate decides the winner. At one sample a cell (320 MHz), the verdict reverses: LFM beats MSK by 0.041 cm (1.0 dB).",
      "sea": "At this signal level the answer flips with the sea, at a wave height of about 5.7 m (σz = 1.4 m): MSK is best from a calm sea to a wave height of 4 m, LFM and MSK tie at 8 m, and LFM is best at 16 m.",
      "snr": "On this sea the answer flips with the signal, at 3.6 dB (q0 = −58.1 dB) and 21.5 dB (q0 = −40.2 dB): MSK is best at echo SNRs from 1.7 to 2.1 dB, LFM and MSK tie up to 5.2 dB, LFM is best up to 20.6 dB, LFM and MSK tie up to 22.2 dB, and MSK is best up to 41.7 dB.",
      "unknowns": "With wave height and backscatter unknown, as in flight, MSK still wins, by 0.22 cm (5.4 dB). The best bound is then 2.56 cm, 2.1 times as large.",
      "winner": "msk",
    }
  `);
});

describe("against the model's known results", () => {
  test("MSK's 7.5 dB on a calm sea become a loss of 1.5 dB behind a receiver W wide", async () => {
    const verdict = await verdictOf({ ...paper, ...at(0, -30) });
    expect(verdict.headline).toMatch(
      /^MSK wins .*31.7 dB, calm sea.* 0.518 cm against 0.640 cm for LFM.* 0.122 cm .* 7.5 dB/,
    );
    expect(verdict.snr).toMatch(
      /at 17.8 dB \(q0 = −43.9 dB\): .*LFM is best .* 17\.\d dB, LFM and MSK tie up to 18\.\d dB, and MSK is best up/,
    );
    expect(verdict.receiver).toMatch(
      /320 MHz wide, the verdict reverses: LFM beats MSK by 0.033 cm \(1.5 dB\).* 1.0% of its power/,
    );
  });

  test("LFM wins everywhere at −45 dB, and unknowns make its bound 1.8 times as large", async () => {
    const verdict = await verdictOf({ ...paper, ...at(0.5, -45) });
    expect(verdict.winner).toBe("lfm");
    expect(verdict.sea).toBe(
      "At this signal level LFM is best on all 4 seas studied (the operating sea included), from a calm sea to a wave height of 4 m.",
    );
    expect(verdict.allSeas).toMatch(
      /all 3 seas .* choose LFM: it is best or tied on every one. MSK would give up as much as 0.6 dB/,
    );
    expect(verdict.unknowns).toMatch(
      /LFM still wins, by 0.11 cm \(0.9 dB\). The best bound is then 4.70 cm, 1.8 times as large/,
    );
  });

  test("Jason is set against its bound and its retrackers", async () => {
    const verdict = flat(
      plainResult(
        (await runStudy(projectAt("test/fixtures/projects/jason.v1.echobound"), runJob)).scenarios[0],
      ).verdict,
    );
    expect(verdict.retrackers).toMatch(
      /5.64 cm \(wls3\), 6.05 cm \(ls3\) and 6.47 cm \(ls4\).* could reach 5.08 cm/,
    );
    // 11.43/8.69 to 6.56/4.25, with the least at 10.18/7.94; ls4 is furthest off at 5.44 against 6.56.
    expect(verdict.measured).toMatch(/ls4, is within 18%.* 1.28 to 1.54 times the bound .* 1.35 to 5.8 m./);
  });
});

describe("ties", () => {
  test("begin at 0.1 dB, on either side of a break-even point", async () => {
    const outcomes = new Set<string | null>();
    for (let q0Db = -45; q0Db <= -43; q0Db += 0.125) {
      const { verdict, operatingPoint } = await run(at(0, q0Db));
      const gainDb = operatingPoint.rows[1].gainDb!;
      expect(verdict.winner).toBe(Math.abs(gainDb) <= 0.1 ? null : gainDb > 0 ? "msk" : "lfm");
      expect(verdict.headline.startsWith("LFM and MSK tie")).toBe(verdict.winner === null);
      outcomes.add(verdict.winner);
    }
    expect([...outcomes]).toEqual(["lfm", null, "msk"]);
  });

  test("can be broken by the receiver", async () => {
    expect((await verdictOf(at(0, -44))).receiver).toMatch(/the tie is broken: LFM beats MSK by/);
  });

  test("of equal waveforms hold everywhere, up to the highest signal level", async () => {
    const waveforms = [
      MSK,
      { id: "gmsk", kind: "gmsk" as const, bt: 100 },
      { id: "bpsk", kind: "bpsk" as const },
    ];
    const verdict = await verdictOf({ waveforms, ...at(1, -1.68) });
    expect(verdict.winner).toBeNull();
    expect(verdict.headline).toMatch(/^MSK and GMSK tie .*; BPSK trails by/);
    expect(verdict.snr).toMatch(/MSK and GMSK tie for best at every echo SNR from 1.7 to 60.0 dB/);
    expect(verdict.sea).toMatch(/MSK and GMSK tie for best on all 3 seas/);
    expect(verdict.allSeas).toMatch(/MSK and GMSK do about equally well/);
    expect(verdict.receiver).toMatch(/MSK and GMSK still tie/);
  });

  test("are no flip", async () => {
    const { snr } = await verdictOf({ q0Db: [-44.2, -30], ...at(0, -35) });
    expect(snr).toMatch(
      /^On this sea LFM and MSK tie at echo SNRs from 17.5 to .*, and MSK is best up to 31.7 dB/,
    );
  });
});

describe("with three waveforms", () => {
  test("the lead is over the runner-up, and is what the runner-up needs to catch up", async () => {
    const waveforms = [LFM, GAUSSIAN, MSK];
    const { headline } = await verdictOf({ waveforms, ...at(0, -30) });
    const leadDb = Number(
      /^MSK wins .* for the runner-up, Gaussian, .* worth ([\d.]+) dB/.exec(headline!)![1],
    );
    expect(leadDb).toBeCloseTo((await rowsAt(0, -30, { waveforms: [GAUSSIAN, MSK] }))[1].gainDb!, 1);
  });

  test("a new winner is set against the old one", async () => {
    const { receiver } = await verdictOf({ waveforms: [LFM, GAUSSIAN, MSK], ...at(0, -30) });
    expect(receiver).toMatch(/the verdict reverses: LFM wins, and beats MSK by/);
  });

  test("the choice for all seas has the least worst loss", async () => {
    const { allSeas } = await verdictOf({
      waveforms: [LFM, GAUSSIAN, MSK],
      sea: { sigmaZM: [1, 0] },
      ...at(1, -38),
    });
    const [, msk] = await rowsAt(1, -38);
    expect(allSeas).toContain(
      `both seas at this signal level, choose MSK: it gives up at most ${(-msk.gainDb!).toFixed(2)} dB`,
    );
  });
});

describe("findings", () => {
  test("that have no question to answer are left out", async () => {
    expect(await verdictOf({ waveforms: [MSK] })).toEqual({
      headline:
        "With MSK the range bound at the operating point (echo SNR 16.7 dB, wave height 1 m) is 1.93 cm.",
      winner: null,
    });
    const single = await verdictOf({ sea: { sigmaZM: [1] }, q0Db: [-45] });
    expect(Object.keys(single)).toEqual(["headline", "winner", "snr", "receiver", "unknowns"]);
    expect(single.snr).toMatch(/from 6.7 to .*26.7 dB/);
  });

  test("say where the scenario already has the stricter assumption", async () => {
    const verdict = await verdictOf({
      instrument: { ...INSTRUMENT, receiverBandwidthMHz: 320 },
      unknowns: JOINT,
    });
    expect(verdict.receiver).toMatch(/already no wider/);
    expect(verdict.unknowns).toMatch(/already count as unknown/);
  });

  test("notice a win that needs more peak power", async () => {
    const verdict = await verdictOf({ waveforms: [LFM, RRC] });
    expect(verdict.winner).toBe("rrc");
    expect(verdict.peakPower).toMatch(
      /^RRC has a peak factor of 3.5 dB.* the verdict reverses: LFM beats RRC/,
    );
    const fair = await verdictOf({ waveforms: [LFM, RRC], heldEqual: "peakPower" });
    expect(fair).toMatchObject({
      winner: "lfm",
      headline: expect.stringContaining("equal peak power") as string,
    });
    expect(fair).not.toHaveProperty("peakPower");
  });

  test("hold retrackers against the bound for their own unknowns, and say if they prefer another waveform", async () => {
    const { retrackers } = await verdictOf({ retrackers: ["ls3"], ...at(0.25, -30) });
    const [lfm, msk] = await rowsAt(0.25, -30, { unknowns: JOINT, retrackers: ["ls3"] });
    expect(retrackers).toContain(`could reach ${msk.rangeStdCm!.toFixed(2)} cm`);
    expect(retrackers).toContain(
      `LFM is the better waveform: ${lfm.retrackerRangeStdCm!.ls3!.toFixed(2)} cm (ls3)`,
    );
  });
});

test("with the signal that it is said to save, optimal processing matches the best retracker", async () => {
  const flight = { waveforms: [LFM], unknowns: JOINT, retrackers: ["ls4" as const, "wls3" as const] };
  const { verdict, operatingPoint } = await run({ ...flight, ...at(0.5, -45) });
  const savingDb = Number(/match wls3 with ([\d.]+) dB less signal/.exec(flat(verdict).retrackers!)![1]);
  const boundCm = async (lessDb: number) => (await rowsAt(0.5, -45 - lessDb, flight))[0].rangeStdCm!;
  const { wls3 } = operatingPoint.rows[0].retrackerRangeStdCm!;
  expect(await boundCm(savingDb - 0.05)).toBeLessThan(wls3!);
  expect(await boundCm(savingDb + 0.05)).toBeGreaterThan(wls3!);
});

describe("where a value does not exist", () => {
  const without = (missing: (kind: string, unknowns: number) => boolean) =>
    runJobWith((curves, { setup, unknowns }) => {
      if (missing(setup.signal.shape.kind, unknowns.length)) curves.delay = null;
    });

  test("a lead beyond the model's range has no figure in dB", async () => {
    const verdict = await verdictOf(at(0, -5));
    expect(verdict.winner).toBe("msk");
    expect(verdict.headline).toMatch(
      /a lead of [\d.]+ cm that LFM cannot make up at any echo SNR up to 60 dB.$/,
    );
    expect(verdict.allSeas).toMatch(/choose MSK.* LFM would give up as much as [\d.]+ cm .* cannot make up/);
  });

  test("nothing wins without a rival", async () => {
    const { verdict, rows } = await run(
      {},
      without((kind) => kind === "lfm"),
    );
    expect(verdict).toMatchObject({
      winner: null,
      headline: expect.stringMatching(/^Only MSK has a range bound/) as string,
    });
    expect(rows.at(-1)).toMatchObject({ waveform: "msk", gainDb: null });
    expect(
      await verdictOf(
        { requiredRangeStdCm: 1 },
        without(() => true),
      ),
    ).toEqual({
      headline: expect.stringMatching(/^There is no range bound/) as string,
      winner: null,
    });
  });

  test("the findings say so", async () => {
    expect(
      (
        await verdictOf(
          {},
          without((_, unknowns) => unknowns > 1),
        )
      ).unknowns,
    ).toMatch(/there is no winner.$/);
    expect(
      (
        await verdictOf(
          {},
          without((kind, unknowns) => kind === "lfm" && unknowns > 1),
        )
      ).unknowns,
    ).toMatch(/only MSK has a range bound/);
  });
});

test.each([
  [1.197, 1.2339, "1.197 cm", "1.234 cm", "0.037 cm"],
  [9.996, 25, "10.00 cm", "25.00 cm", "15.00 cm"],
  [7181.4, 7654.2, "7181 cm", "7654 cm", "473 cm"],
])(
  "bounds of %d and %d cm are rounded so that their difference shows and adds up",
  (low, high, better, worse, gap) => {
    const pair = cmPair(low, high);
    expect([pair.better, pair.worse, pair.gap].map(plainText)).toEqual([better, worse, gap]);
  },
);
