import { readFileSync } from "node:fs";
import { expect } from "vitest";
import {
  type CurveRequest,
  type Curves,
  computeCurves,
} from "../../../../../src-core/model/bounds/curves.ts";
import { type RunJob } from "../../../../../src-core/analyses/job.ts";
import { checkScenario } from "../../../../../src-core/scenario/check.ts";
import { readProject } from "../../../../../src-core/scenario/project/read.ts";
import type { Scenario, Unknown, Waveform } from "../../../../../src-core/scenario/types.ts";
import { runScenario } from "../../../../../src-core/analyses/compare/compute/run.ts";
import { plainResult } from "../../../../../src-core/analyses/compare/present/export.ts";
import type { StudyResult } from "../../../../../src-core/analyses/compare/compute/types.ts";

export const LFM: Waveform = { id: "lfm", kind: "lfm" };
export const MSK: Waveform = { id: "msk", kind: "msk" };
export const RRC: Waveform = { id: "rrc", kind: "rrc", rollOff: 0.35 };
export const GAUSSIAN: Waveform = { id: "gaussian", kind: "gaussian" };
export const JOINT: Unknown[] = ["delay", "swh", "sigma0"];
export const INSTRUMENT = { altitudeKm: 1000, beamwidthDeg: 1.2, bandwidthMHz: 320, pulses: 100 };

/** Echo SNR less q0 for that instrument: π·h·c/2W. */
export const SNR_OVER_Q0_DB = 10 * Math.log10((Math.PI * 1e6 * 299_792_458) / 640e6);

export const projectAt = (path: string) => readProject(readFileSync(path));

/** The paper's instrument with a shorter window, which is quick and holds seas up to σz = 1 m. */
export const scenarioWith = (changes: Partial<Scenario> = {}): Scenario =>
  checkScenario({
    id: "test",
    instrument: INSTRUMENT,
    sampling: { oversampling: 2, samples: 64, delayOffsets: 2 },
    sea: { sigmaZM: [0, 0.25, 1] },
    q0Db: { from: -60, to: -30, step: 5 },
    waveforms: [LFM, MSK],
    ...changes,
  });

const cache = new Map<string, unknown>();

/** Copies what goes in and out, as a thread or a process does. */
export const runJob: RunJob = async (job, input, onProgress) => {
  await Promise.resolve();
  const key = job === computeCurves ? JSON.stringify(input) : null;
  const output = (key && cache.get(key)) || job(structuredClone(input), onProgress ?? (() => {}));
  if (key) cache.set(key, output);
  return structuredClone(output) as never;
};

/** The real engine, with answers that it gives too seldom to test otherwise. */
export const runJobWith =
  (change: (curves: Curves, request: CurveRequest) => void): RunJob =>
  async (job, input, onProgress) => {
    const output = await runJob(job, input, onProgress);
    if (job === computeCurves) change(output as Curves, input as CurveRequest);
    return output;
  };

export const run = (changes: Partial<Scenario> = {}, engine = runJob) =>
  runScenario(scenarioWith(changes), engine).then(plainResult);

/** The rows of each waveform at one point. */
export const rowsAt = async (sigmaZM: number, q0Db: number, changes: Partial<Scenario> = {}) =>
  (await run({ ...changes, sea: { ...changes.sea, sigmaZM: [sigmaZM] }, q0Db: [q0Db], operatingPoint: {} }))
    .rows;

export const REFERENCES = ["paper", "geometries", "instruments", "waveforms"];

/** Bounds within 0.1%, gains within 0.05 dB and retrackers within 0.5% of the independent dense computation. */
export function expectReference(name: string, study: StudyResult) {
  const expected = JSON.parse(
    readFileSync(`test/fixtures/reference/${name}.expected.json`, "utf8"),
  ) as StudyResult;
  expect(study.scenarios.map(({ id }) => id)).toEqual(expected.scenarios.map(({ id }) => id));
  expected.scenarios.forEach(({ id, rows }, s) => {
    expect(study.scenarios[s].rows).toHaveLength(rows.length);
    rows.forEach(({ waveform, sigmaZM, q0Db, gainDb, retrackerRangeStdCm = {}, ...bounds }, r) => {
      const row = study.scenarios[s].rows[r];
      const where = `${id} ${waveform} σz ${sigmaZM} q0 ${q0Db}`;
      expect(row).toMatchObject({ waveform, sigmaZM, q0Db });
      for (const [field, value] of Object.entries(bounds)) {
        expect(Math.abs(row[field as keyof typeof bounds]! / value! - 1), `${where} ${field}`).toBeLessThan(
          1e-3,
        );
      }
      for (const [retracker, value] of Object.entries(retrackerRangeStdCm)) {
        const actual = row.retrackerRangeStdCm![retracker as keyof typeof retrackerRangeStdCm]!;
        expect(Math.abs(actual / value! - 1), `${where} ${retracker}`).toBeLessThan(5e-3);
      }
      if (gainDb === null) expect(row.gainDb, where).toBeNull();
      else if (gainDb !== undefined) expect(Math.abs((row.gainDb ?? NaN) - gainDb), where).toBeLessThan(0.05);
    });
  });
}
