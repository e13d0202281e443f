import { describe, expect, test } from "vitest";
import type { RunJob } from "../../../../../../src-core/analyses/job.ts";
import { runScenario, runStudy } from "../../../../../../src-core/analyses/compare/compute/run.ts";
import { computeCurves } from "../../../../../../src-core/model/bounds/curves.ts";
import {
  expectReference,
  INSTRUMENT,
  JOINT,
  LFM,
  MSK,
  projectAt,
  REFERENCES,
  rowsAt,
  RRC,
  run,
  runJob,
  scenarioWith,
  SNR_OVER_Q0_DB,
} from "../scenarios.ts";

test.each([...REFERENCES, "pulse-trains", "windows"])("the %s reference is matched", async (name) => {
  expectReference(name, await runStudy(projectAt(`test/fixtures/reference/${name}.echobound`), runJob));
});

describe("rows", () => {
  test("keep the order of unsorted axes", async () => {
    const { rows } = await run({ sea: { sigmaZM: [1, 0] }, q0Db: [-30, -50, -40] });
    expect(rows.map(({ waveform, sigmaZM, q0Db }) => `${waveform} ${sigmaZM} ${q0Db}`)).toEqual(
      ["lfm", "msk"].flatMap((id) =>
        [1, 0].flatMap((sea) => [-30, -50, -40].map((q0) => `${id} ${sea} ${q0}`)),
      ),
    );
    expect(rows[10]).toEqual((await rowsAt(0, -50))[1]);
    expect(rows[0].echoSnrDb).toBeCloseTo(-30 + SNR_OVER_Q0_DB, 9);
  });

  test("hold only the fields that were asked for", async () => {
    const fields = ["waveform", "sigmaZM", "q0Db", "echoSnrDb", "delayStdNs", "rangeStdCm", "gainDb"];
    expect(Object.keys((await rowsAt(1, -40))[0])).toEqual(fields);
    const [row] = await rowsAt(1, -40, { unknowns: ["sigma0", "delay"], retrackers: ["wls3"] });
    expect(Object.keys(row)).toEqual([...fields, "sigma0StdDb", "retrackerRangeStdCm"]);
    expect(Object.keys(row.retrackerRangeStdCm!)).toEqual(["wls3"]);
  });

  test("have no bound on SWH on a calm sea, but the others", async () => {
    const [row] = await rowsAt(0, -40, { unknowns: JOINT });
    expect(row.swhStdCm).toBeNull();
    expect(row.rangeStdCm).toBeGreaterThan(0);
    expect(row.sigma0StdDb).toBeGreaterThan(0);
  });

  test("at equal peak power are those of a q0 lowered by the peak factor", async () => {
    const waveforms = [LFM, RRC];
    const peak = await run({ waveforms, heldEqual: "peakPower", sea: { sigmaZM: [1] }, q0Db: [-40] });
    const { peakFactorDb } = peak.waveforms[1];
    expect(peakFactorDb).toBeGreaterThan(2);
    const [, lowered] = await rowsAt(1, -40 - peakFactorDb, { waveforms });
    expect(peak.rows[0]).toEqual((await rowsAt(1, -40))[0]);
    expect(peak.rows[1].rangeStdCm).toBeCloseTo(lowered.rangeStdCm!, 9);
    expect(peak.rows[1].gainDb).toBeCloseTo(lowered.gainDb! - peakFactorDb, 6);
  });

  test("give exactly no gain to a copy of the first waveform", async () => {
    const { rows } = await run({ waveforms: [MSK, { ...MSK, id: "copy" }], q0Db: [-50, -1.7] });
    expect(new Set(rows.map(({ gainDb }) => gainDb))).toEqual(new Set([0]));
  });
});

describe("the operating point", () => {
  test("may lie off both axes", async () => {
    const { operatingPoint } = await run({ operatingPoint: { q0Db: -22.5, sigmaZM: 0.4 } });
    expect(operatingPoint).toMatchObject({ q0Db: -22.5, sigmaZM: 0.4, rows: await rowsAt(0.4, -22.5) });
  });

  test("gives the q0 at which each waveform just meets the required accuracy", async () => {
    const { operatingPoint } = await run({ requiredRangeStdCm: 1.5 });
    for (const [index, { requiredQ0Db }] of operatingPoint.rows.entries()) {
      expect((await rowsAt(0.25, requiredQ0Db!))[index].rangeStdCm).toBeCloseTo(1.5, 6);
    }
  });
});

test("waveforms carry their facts in the user's units, and labels that tell them apart", async () => {
  const { waveforms } = await run({ waveforms: [{ ...LFM, label: "Ours" }, { ...MSK, label: "Ours" }, RRC] });
  expect(waveforms.map(({ label }) => label)).toEqual(["Ours (lfm)", "Ours (msk)", "RRC"]);
  expect(waveforms[0]).toMatchObject({ outOfBandShare: 0, chipLengthNs: null, peakFactorDb: 0 });
  expect(waveforms[1].chipLengthNs).toBeCloseTo(2.363629 / 0.32, 4);
  expect(waveforms[1].occupiedBandwidthMHz).toBeCloseTo(320, 2);
  expect(waveforms[1].outOfBandShare).toBeCloseTo(0.01, 6);
});

describe("jobs", () => {
  function recorder() {
    const requests: string[] = [];
    let askedBeforeFirstAnswer = 0;
    const engine: RunJob = async (job, input, onProgress) => {
      if (job === computeCurves) requests.push(JSON.stringify(input));
      await new Promise((resolve) => setTimeout(resolve));
      askedBeforeFirstAnswer ||= requests.length;
      return runJob(job, input, onProgress);
    };
    return { requests, engine, askedAtOnce: () => askedBeforeFirstAnswer };
  }

  test("are asked for at once, each curve once, even across scenarios", async () => {
    const { requests, engine, askedAtOnce } = recorder();
    const first = scenarioWith({ waveforms: [LFM, MSK, { ...MSK, id: "copy" }] });
    const second = { ...first, id: "more pulses", instrument: { ...INSTRUMENT, pulses: 400 } };
    await runStudy(
      { format: "echobound-project", version: 1, name: "", scenarios: [first, second] },
      engine,
      () => {},
    );
    // Two waveforms on three seas, both with a real altimeter's unknowns and at one sample a cell, and MSK behind
    // the narrow receiver.
    expect(askedAtOnce()).toBe(2 * 3 + 2 + 2 + 1);
    expect(requests).toHaveLength(11);
  });

  test("of a single waveform are its own curves and no more", async () => {
    const { requests, engine } = recorder();
    await run({ waveforms: [MSK] }, engine);
    expect(requests).toHaveLength(3);
  });

  test("report progress from inside, which never falls and ends at 1", async () => {
    const fractions: number[] = [];
    const slow: RunJob = async (job, input, onProgress) => {
      await Promise.resolve();
      for (const fraction of [0.25, 0.5, 0.4, NaN, 0.75]) onProgress?.(fraction);
      return runJob(job, input);
    };
    const scenario = scenarioWith({ waveforms: [LFM], sea: { sigmaZM: [1] } });
    await runScenario(scenario, slow, (fraction) => fractions.push(fraction));
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.map((fraction) => Math.round(4 * fraction))).toEqual(expect.arrayContaining([1, 2, 3]));
    expect(fractions.indexOf(1)).toBe(fractions.length - 1);
  });

  test("that fail make the study fail with their error", async () => {
    await expect(run({}, () => Promise.reject(new Error("cancelled")))).rejects.toThrow("cancelled");
  });
});
