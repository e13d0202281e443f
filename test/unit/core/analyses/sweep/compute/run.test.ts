import { describe, expect, test } from "vitest";
import { parametersOf } from "../../../../../../src-core/analyses/sweep/compute/parameters.ts";
import { scenarioAt } from "../../../../../../src-core/analyses/sweep/compute/point-scenario.ts";
import { runTradeStudy } from "../../../../../../src-core/analyses/sweep/compute/run.ts";
import { spaced } from "../../../../../../src-core/analyses/sweep/compute/spacing.ts";
import { axisValues } from "../../../../../../src-core/scenario/axis.ts";
import { InputError } from "../../../../../../src-core/text/input-error.ts";
import { MSK, RRC, run, runJob, runJobWith, scenarioWith } from "../../compare/scenarios.ts";
import { BUDGET, KU, plan, SMALL, study } from "../studies.ts";

const budgeted = { instrument: KU, linkBudget: BUDGET };

describe.each([
  ["no link budget", { instrument: KU }],
  ["a given gain", budgeted],
  ["a gain from the beamwidth", { instrument: KU, linkBudget: { ...BUDGET, antennaGainDb: undefined } }],
])("with %s", (_, changes) => {
  test.each([
    ["altitudeKm", 1000, 12.0412],
    ["beamwidthDeg", 1.2, 12.0412],
    ["carrierGHz", 13.575, 6.0206],
    ["bandwidthMHz", 320, 0],
  ])("twice the %s of %d lowers q0 by %d dB", async (field, value, lossDb) => {
    const { points, held } = await study(changes, { [field]: [value, 2 * value] });
    expect(points[0].q0Db).toBeCloseTo((await run({ ...SMALL, ...changes })).operatingPoint.q0Db, 10);
    expect(points[0].q0Db - points[1].q0Db).toBeCloseTo(lossDb, 4);
    expect(held).toMatch(/^The transmitter is held/);
  });

  test("the echo SNR can be held instead", async () => {
    const { points, held } = await study(
      changes,
      { altitudeKm: [1000, 2000], sigma0Db: [0, 10] },
      "echo-snr",
    );
    const { echoSnrDb } = (await run({ ...SMALL, ...changes })).operatingPoint;
    for (const point of points) expect(point.echoSnrDb).toBeCloseTo(echoSnrDb, 9);
    // The echo goes as h⁻³ over a flat Earth.
    if ("linkBudget" in changes) expect(points[2].follows.peakPowerW).toBeCloseTo(8 * 70, 9);
    expect(held).toContain(`The echo SNR is held at ${echoSnrDb.toFixed(1)} dB`);
  });
});

test("each point is what run gives for that scenario, and the last field changes fastest", async () => {
  const changes = { ...budgeted, retrackers: ["ls3"], requiredRangeStd1HzCm: 0.5 };
  const { points } = await study(changes, { beamwidthDeg: [2.4, 1.2], pulseRateHz: [1000, 12_000] });
  const expected = [
    [2.4, 1000, 50],
    [2.4, 12_000, 600],
    [1.2, 1000, 50],
    [1.2, 12_000, 600],
  ];
  for (const [i, [beamwidthDeg, pulseRateHz, pulses]] of expected.entries()) {
    const { antennaGainDb } = points[i].follows;
    expect(antennaGainDb).toBeCloseTo(beamwidthDeg === 1.2 ? 42 : 35.9794, 4);
    const { operatingPoint, verdict, warnings } = await run({
      ...{ ...SMALL, ...changes, q0Db: [points[i].q0Db] },
      instrument: { ...KU, beamwidthDeg, pulseRateHz, pulses },
      linkBudget: { ...BUDGET, antennaGainDb },
    });
    const { q0Db, echoSnrDb, rows } = operatingPoint;
    expect(points[i]).toMatchObject({
      values: { beamwidthDeg, pulseRateHz },
      q0Db,
      echoSnrDb,
      winner: verdict.winner,
    });
    expect([points[i].rows, points[i].warnings]).toEqual([rows, warnings]);
    expect(points[i].meetsRequirement).toBe(verdict.headline.includes("is met"));
  }
  expect(points.map(({ meetsRequirement }) => meetsRequirement)).toEqual(
    expect.arrayContaining([true, false]),
  );
  expect(points[3].warnings.map(({ code }) => code)).toEqual(
    expect.arrayContaining(["duty-cycle", "pulses-correlated"]),
  );
});

test("so is a point of correlated pulses, for which twice the rate is worth less than √2", async () => {
  const instrument = { ...KU, correlatedPulses: true };
  const changes = {
    instrument,
    waveforms: [MSK],
    sampling: { oversampling: 1, samples: 12, delayOffsets: 1 },
    q0Db: [-40],
  };
  const [slow, fast] = (await study(changes, { pulseRateHz: [2000, 4000] })).points;
  const faster = await run({
    ...SMALL,
    ...changes,
    instrument: { ...instrument, pulseRateHz: 4000, pulses: 200 },
  });
  expect(fast.rows).toEqual(faster.operatingPoint.rows);
  expect(slow.rows[0].rangeStdCm / fast.rows[0].rangeStdCm).not.toBeCloseTo(Math.SQRT2, 2);
});

describe("what follows", () => {
  const bursts = { ...KU, pulses: 256, pulseRateHz: 18_000, pulsesPerBurst: 64, measurementRateHz: 20 };
  test.each([
    [bursts, { pulseRateHz: 9000 }, { pulses: 128, pulsesPerBurst: 32 }],
    [bursts, { pulseRateHz: 9000, pulsesPerBurst: 16 }, { pulses: 128 }],
    [bursts, { measurementRateHz: 40 }, { pulses: 128 }],
    [bursts, { pulses: 512 }, {}],
    [KU, { pulseRateHz: 4000, pulses: 10 }, {}],
    [KU, { pulseRateHz: 4000, measurementRateHz: 80 }, { pulses: 50 }],
    [KU, { pulsesPerBurst: 25 }, { measurementRateHz: 20 }],
    [{ ...KU, receiverBandwidthMHz: 400 }, { bandwidthMHz: 480 }, { receiverBandwidthMHz: 600 }],
    [{ ...KU, receiverBandwidthMHz: 400 }, { bandwidthMHz: 480, receiverBandwidthMHz: 500 }, {}],
  ])("case %#", (instrument, values, follows) => {
    const vary = Object.fromEntries(Object.entries(values).map(([field, value]) => [field, [value]]));
    const point = scenarioAt(plan({ instrument }, vary), values);
    expect(point.follows).toEqual(follows);
    expect(point.scenario.instrument).toEqual({ ...instrument, ...values, ...follows });
  });

  test.each(["pulses", "measurementRateHz"])(
    "a change of %s alone cannot improve the noise at 1 Hz",
    async (field) => {
      const [a, b] = (await study({ instrument: KU }, { [field]: [10, 40] })).points.map(
        ({ rows }) => rows[0],
      );
      expect(a.rangeStd1HzCm).toBeCloseTo(b.rangeStd1HzCm, 12);
      expect(a.rangeStdCm).not.toBeCloseTo(b.rangeStdCm, 2);
    },
  );

  test("a waveform's bare key sets it in all that have it", () => {
    const waveforms = [RRC, MSK, { ...RRC, id: "other" }];
    const rollOffs = (field) =>
      scenarioAt(plan({ waveforms }, { [field]: [1] }), { [field]: 1 }).scenario.waveforms.map(
        ({ rollOff }) => rollOff,
      );
    expect([rollOffs("rollOff"), rollOffs("rollOff:other")]).toEqual([
      [1, undefined, 1],
      [0.35, undefined, 1],
    ]);
  });
});

const everything = {
  ...budgeted,
  sampling: { oversampling: 2, samples: 24, leadingEdgeSample: 10, delayOffsets: 1 },
  heldEqual: "peakPower",
  waveforms: [
    RRC,
    { id: "g", kind: "gmsk", bt: 0.3 },
    { id: "c", kind: "chirp", timeBandwidth: 100 },
    { id: "i", kind: "importedChip", scaling: "band", timeNs: [0, 1, 2], amplitude: [0, 1, 0] },
  ],
};

test.each(parametersOf(scenarioWith({ ...SMALL, ...everything })).filter(({ span }) => span))(
  "$id moves the results over its usual range, and at its own value changes nothing",
  async ({ id, span, current }) => {
    const values = [...new Set([...span, ...(current === null ? [] : [current])])];
    const { points } = await study(everything, { [id]: values });
    const bounds = points.map(({ rows }) => rows.map((row) => row.rangeStdCm));
    expect(bounds.map(({ length }) => length)).toEqual(values.map(() => 4));
    expect(bounds[0]).not.toEqual(bounds[1]);
    if (current === null) return;
    const [own] = (await study(everything, { pulses: [100] })).points;
    own.rows.forEach((row, i) => expect(bounds[values.indexOf(current)][i]).toBeCloseTo(row.rangeStdCm, 9));
  },
);

test.each([
  [{}, { altitudeKm: [50, 1000] }, /^Altitude: 50 is not allowed.*100 to 40000 km/],
  [{}, { echoSnrDb: [61, 60] }, /above the limit of 60 dB/],
  [{}, { pulses: [1.5, 2] }, /whole number/],
  [budgeted, { peakPowerW: [0, 1] }, /^Peak power: 0 is not allowed/],
  [budgeted, { pulseRateHz: [1, 100] }, /^Pulses: 0 is not allowed/],
  [
    { instrument: { ...KU, mispointingDeg: 0.5 } },
    { beamwidthDeg: [0.4, 1] },
    /^Mispointing: .*one beamwidth/,
  ],
])("a point that is not valid is a gap with a reason: %#", async (changes, vary, reason) => {
  const [gap, next] = (await study(changes, vary)).points;
  expect(gap).toMatchObject({ q0Db: null, winner: null, rows: [] });
  expect(gap.warnings).toEqual([{ code: "invalid-point", message: expect.stringMatching(reason) }]);
  expect(next.rows).toHaveLength(2);
});

test("so is one that only the engine refuses, but a fault of the program ends the study", async () => {
  const throwing = (error) =>
    runJobWith((_, { spread }) => {
      if (spread > 0) throw error;
    });
  const { points } = await study({}, { swhM: [0, 1] }, undefined, throwing(new InputError("Too rough.")));
  expect(points.map(({ rows, warnings }) => rows.length || warnings[0].message)).toEqual([2, "Too rough."]);
  await expect(study({}, { swhM: [0, 1] }, undefined, throwing(new Error("Broken.")))).rejects.toThrow(
    "Broken.",
  );
});

test.each([
  [
    {},
    { altitudeKm: { from: 1, to: 101, step: 1 }, pulses: { from: 1, to: 100, step: 1 } },
    "101 × 100 = 10,100 points",
  ],
  [{}, { altitudeKm: { from: 100, to: 200, step: 1e-300 } }, "far too many points"],
  [{}, { altitudeKm: { from: 100, to: 200, step: 0 } }, "A step of 0"],
  [{}, { altitudeKM: [1] }, 'Did you mean "altitudeKm"?'],
  [{}, { peakPowerW: [1] }, "has no link budget"],
  [{}, { pulseRateHz: [1] }, "no value to start from"],
  [{}, { swhM: [1], sigmaZM: [1] }, "set the same thing"],
  [budgeted, { echoSnrDb: [1], peakPowerW: [1] }, "set the same thing"],
  [budgeted, { peakPowerW: [1] }, "cannot be held", "echo-snr"],
])("a study that makes no sense is refused before any work: %#", (changes, vary, reason, hold?) =>
  expect(() => plan(changes, vary, hold)).toThrow(reason),
);

test("progress only rises, over all the points", async () => {
  const shares = [];
  const planned = plan({}, { pulses: { from: 1, to: 20, step: 1 }, q0Db: { from: -50, to: -41, step: 1 } });
  expect(await runTradeStudy(planned, runJob, (share) => shares.push(share))).toHaveLength(200);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect([shares[0] < 0.2, shares.at(-1)]).toEqual([true, 1]);
});

test("the window takes whole numbers once each, and a wide range in equal factors", () => {
  const [pulses, altitude] = plan({}, { pulses: [1], altitudeKm: [1] }).varied;
  expect(spaced(pulses, 1, 5, 21)).toEqual([1, 2, 3, 4, 5]);
  expect(spaced(pulses, 1, 1e4, 5)).toEqual([1, 10, 100, 1000, 10_000]);
  const thirds = axisValues(spaced(altitude, 1000, 500, 4));
  expect([thirds.length, thirds[3]]).toEqual([4, 500]);
});
