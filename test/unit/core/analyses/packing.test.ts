import fc from "fast-check";
import { expect, test } from "vitest";
import { runJobHere } from "../../../../src-core/analyses/job.ts";
import { pack, unpack } from "../../../../src-core/analyses/packing.ts";
import { checkScenario } from "../../../../src-core/scenario/check.ts";
import { runScenario } from "../../../../src-core/analyses/compare/compute/run.ts";
import { seeded } from "../model/setups.ts";

const sent = (value, pause = async () => {}) => unpack(structuredClone(pack(value)), pause);
const longList = (item) => fc.array(item, { minLength: 14, maxLength: 24 });

test("any plain data comes back exactly", async () => {
  const row = {
    id: fc.constantFrom("lfm", "msk", ""),
    std: fc.option(fc.double()),
    inner: fc.record({ ls3: fc.option(fc.double()) }, { noNullPrototype: true }),
    other: fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constant(undefined), longList(fc.double())),
  };
  const data = fc.oneof(
    fc.jsonValue(),
    longList(fc.record(row, { noNullPrototype: true })),
    longList(fc.record(row, { noNullPrototype: true, requiredKeys: ["id", "inner", "other"] })),
    longList(longList(fc.oneof(fc.double(), fc.string()))),
  );
  await fc.assert(
    fc.asyncProperty(
      data,
      async (value) => void expect(await sent(value)).toStrictEqual(structuredClone(value)),
    ),
    seeded(200),
  );
});

test.each([
  ["numbers that JSON would lose", Array(5).fill([NaN, -0, Infinity, null, 5e-324]).flat()],
  ["lists that look packed", ["numbers", Float64Array.of(1), Uint8Array.of(1)]],
  ["empty records", Array(20).fill({})],
  ["records with one field more", [...Array(20).fill({ a: 1 }), { a: 1, b: 2 }]],
  ["a field named __proto__", Array(20).fill(JSON.parse('{"__proto__": {"a": 1}}'))],
])("%s come back exactly", async (_, value) => {
  expect(await sent(value)).toStrictEqual(value);
});

test("long lists come back in slices, even from inside one another", async () => {
  const long = Array.from({ length: 20_000 }, (_, i) => ({
    i,
    inner: i === 19_999 ? Array(9000).fill(i) : [],
  }));
  let pauses = 0;
  expect(await sent({ long }, async () => void pauses++)).toStrictEqual({ long });
  expect(pauses).toBe(3 + 2);
});

test("a study's rows travel as a few columns, however many they are", async () => {
  const scenario = checkScenario({
    id: "a",
    instrument: { altitudeKm: 1000, beamwidthDeg: 1.2, bandwidthMHz: 320, pulses: 100 },
    sampling: { oversampling: 2, samples: 32, delayOffsets: 2 },
    sea: { sigmaZM: [0, 1] },
    q0Db: { from: -60, to: -20, step: 0.25 },
    waveforms: [
      { id: "lfm", kind: "lfm" },
      { id: "msk", kind: "msk" },
    ],
    unknowns: ["delay", "swh"],
    retrackers: ["ls3"],
  });
  const result = await runScenario(scenario, runJobHere);
  const parts = (value) =>
    typeof value !== "object" || value === null || ArrayBuffer.isView(value)
      ? 1
      : Object.values(value).reduce((sum, part) => sum + parts(part), 0);
  expect(parts(result.rows)).toBeGreaterThan(5000);
  expect(parts(pack(result.rows))).toBeLessThan(60);
  expect(await sent(result)).toStrictEqual(result);
});
