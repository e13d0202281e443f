import fc from "fast-check";
import { expect, test } from "vitest";
import type { Scenario, Unknown, WaveformShape } from "../../../../../../src-core/scenario/types.ts";
import { echoSnrOverQ0Db } from "../../../../../../src-core/scenario/units.ts";
import type { ResultRow } from "../../../../../../src-core/analyses/compare/compute/types.ts";
import { JOINT, run } from "../scenarios.ts";

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);

const shapes = fc.constantFrom<WaveformShape>(
  { kind: "lfm" },
  { kind: "msk" },
  { kind: "gaussian" },
  { kind: "gmsk", bt: 0.3 },
  { kind: "rrc", rollOff: 0.35 },
);

function scenarios(sampling: fc.Arbitrary<Scenario["sampling"]>, lowestSnrDb: number, highestSnrDb: number) {
  return fc
    .record({
      instrument: fc.record({
        altitudeKm: between(400, 2000),
        beamwidthDeg: between(0.5, 3),
        bandwidthMHz: between(100, 600),
        pulses: fc.integer({ min: 1, max: 1000 }),
        earthCurvature: fc.boolean(),
        mispointingDeg: fc.constantFrom(0, 0, 0.15),
      }),
      sampling,
      sea: fc.record({ sigmaZM: fc.oneof(fc.constant(0), between(0.05, 1)).map((sea) => [sea]) }),
      snrDb: between(lowestSnrDb, highestSnrDb - 10),
      waveforms: fc.tuple(shapes, shapes).map((pair) => pair.map((shape, i) => ({ ...shape, id: `w${i}` }))),
      heldEqual: fc.constantFrom("energy" as const, "peakPower" as const),
    })
    .map(({ snrDb, ...scenario }) => ({
      ...scenario,
      q0Db: [0, 1, 10].map((more) => snrDb + more - echoSnrOverQ0Db(scenario) - 1e-9),
    }));
}

const usual = scenarios(
  fc.record({
    oversampling: between(1, 3),
    samples: fc.integer({ min: 24, max: 48 }),
    delayOffsets: fc.constant(2),
  }),
  -10,
  45,
);

const holds = <Value>(cases: fc.Arbitrary<Value>, law: (value: Value) => Promise<void>, numRuns = 12) =>
  fc.assert(fc.asyncProperty(cases, law), { seed: 20_240_607, numRuns, endOnFailure: true });

const stds = (row: ResultRow) =>
  [
    row.rangeStdCm,
    row.delayStdNs,
    row.swhStdCm,
    row.sigma0StdDb,
    ...Object.values(row.retrackerRangeStdCm ?? {}),
  ].filter((value) => typeof value === "number");

function expectScaled(rows: ResultRow[], original: ResultRow[], factor: number) {
  rows.forEach((row, r) => {
    expect(stds(row).length).toBeGreaterThanOrEqual(4);
    stds(row).forEach((std, i) => expect(std / stds(original[r])[i]).toBeCloseTo(factor, 9));
    expect(row.gainDb ?? 1000).toBeCloseTo(original[r].gainDb ?? 1000, 5);
  });
}

test("every figure falls as 1/√N, and gains stay", () =>
  holds(usual, async (scenario) => {
    const all = { ...scenario, unknowns: JOINT, retrackers: ["ls3" as const] };
    const more = await run({ ...all, instrument: { ...all.instrument, pulses: 9 * all.instrument.pulses } });
    expectScaled(more.rows, (await run(all)).rows, 1 / 3);
  }));

test("only q0·σ0 matters", () =>
  holds(usual, async (scenario) => {
    const all = { ...scenario, unknowns: JOINT, retrackers: ["ls3" as const] };
    const brighter = await run({
      ...all,
      sea: { ...all.sea, sigma0Db: 13 },
      q0Db: all.q0Db.map((q0) => q0 - 13),
    });
    expectScaled(brighter.rows, (await run(all)).rows, 1);
  }));

test("the bound falls with q0, but no faster than 1/q0", () =>
  holds(usual, async (scenario) => {
    const { rows } = await run(scenario);
    for (const i of [0, 1, 3, 4]) {
      const ratio = rows[i + 1].rangeStdCm! / rows[i].rangeStdCm!;
      expect(ratio).toBeLessThan(1);
      expect(ratio).toBeGreaterThan(10 ** ((rows[i].q0Db - rows[i + 1].q0Db) / 10));
    }
  }));

test("the gain is the horizontal distance to the first waveform's curve", () =>
  holds(usual, async (scenario) => {
    const { rangeStdCm, q0Db, gainDb } = (await run(scenario)).rows[3];
    fc.pre(gainDb !== null && q0Db + gainDb + echoSnrOverQ0Db(scenario) < 60);
    const [first] = (await run({ ...scenario, q0Db: [q0Db + gainDb!] })).rows;
    expect(first.rangeStdCm! / rangeStdCm!).toBeCloseTo(1, 7);
  }));

test("one more unknown never lowers the bound", () =>
  holds(usual, async (scenario) => {
    const sets: Unknown[][] = [["delay"], ["delay", "swh"], ["delay", "sigma0"], JOINT];
    const [alone, swh, sigma0, both] = await Promise.all(
      sets.map((unknowns) => run({ ...scenario, unknowns })),
    );
    for (const [fewer, more] of [
      [alone, swh],
      [alone, sigma0],
      [swh, both],
      [sigma0, both],
    ]) {
      fewer.rows.forEach((row, r) =>
        expect(more.rows[r].rangeStdCm! / row.rangeStdCm!).toBeGreaterThan(1 - 1e-4),
      );
    }
  }));

test("no retracker beats the bound for the same unknowns", () =>
  holds(usual, async (scenario) => {
    const { rows } = await run({ ...scenario, unknowns: JOINT, retrackers: ["ls3", "ls4", "wls3"] });
    for (const { rangeStdCm, retrackerRangeStdCm } of rows) {
      for (const noise of Object.values(retrackerRangeStdCm!))
        expect(noise! / rangeStdCm!).toBeGreaterThan(1 - 1e-4);
    }
  }));

const extreme = scenarios(
  fc
    .record({
      oversampling: fc.constantFrom(0.25, 1, 2, 16),
      samples: fc.constantFrom(2, 3, 8, 20),
      edge: between(0, 0.999),
    })
    .map(({ edge, ...rest }) => ({
      ...rest,
      leadingEdgeSample: Math.floor(edge * rest.samples),
      delayOffsets: 1,
    })),
  -99,
  60,
);

test("nothing is NaN, in numbers or in words, and every null has its warning", () =>
  holds(
    extreme,
    async (scenario) => {
      const sea = { sigmaZM: [...scenario.sea.sigmaZM, 3] };
      const result = await run({
        ...scenario,
        sea,
        unknowns: JOINT,
        retrackers: ["ls4"],
        requiredRangeStdCm: 5,
      });
      const text = JSON.stringify(result, (_, value: unknown) =>
        typeof value === "number" && !Number.isFinite(value) ? "NaN" : value,
      );
      expect(text).not.toMatch(/NaN|Infinity|undefined|– (cm|dB|m)/);

      const codes = result.warnings.map(({ code }) => code);
      const explained = (value: unknown, ...reasons: string[]) =>
        expect(value !== null || reasons.some((code) => codes.includes(code)), reasons[0]).toBe(true);
      for (const row of result.rows) {
        explained(row.rangeStdCm, "not-identifiable");
        explained(row.sigma0StdDb, "not-identifiable");
        explained(row.swhStdCm, row.sigmaZM === 0 ? "calm-sea-swh" : "not-identifiable");
        explained(row.gainDb, "gain-out-of-reach", "not-identifiable");
        explained(row.retrackerRangeStdCm!.ls4, "retracker-not-identifiable");
      }
      for (const row of result.operatingPoint.rows)
        explained(row.requiredQ0Db, "required-out-of-reach", "not-identifiable");
      expect(new Set(codes).size).toBe(codes.length);
    },
    60,
  ));
