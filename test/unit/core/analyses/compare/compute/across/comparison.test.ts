import { expect, test } from "vitest";
import { compareScenarios } from "../../../../../../../src-core/analyses/compare/compute/across/comparison.ts";
import { plainComparison } from "../../../../../../../src-core/analyses/compare/present/export.ts";
import { INSTRUMENT, JOINT, LFM, run, runJob, runJobWith, scenarioWith } from "../../scenarios.ts";

const TIMED = { ...INSTRUMENT, measurementRateHz: 20 };
const SMALL = {
  instrument: TIMED,
  sampling: { oversampling: 1, samples: 16, delayOffsets: 1 },
  sea: { sigmaZM: [0.25] },
  q0Db: [-45],
};

const compared = async (a, b, engine = runJob) =>
  plainComparison(
    await compareScenarios(
      [scenarioWith({ ...SMALL, id: "a", ...a }), scenarioWith({ ...SMALL, id: "b", ...b })],
      engine,
    ),
  );
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

test("the best is named with its lead, its bound is run's, and only what differs is listed", async () => {
  const comparison = await compared({ sea: { sigmaZM: [0, 0.25, 1] } }, { q0Db: [-35], name: "Strong" });
  const { rows } = (await run({ ...SMALL, q0Db: [-35] })).operatingPoint;
  const best = rows.reduce((a, b) => (b.rangeStdCm < a.rangeStdCm ? b : a));
  expect(comparison).toMatchObject({
    winner: "b",
    averaging: "second",
    warnings: [],
    ranking: [
      {
        id: "b",
        waveform: best.waveform,
        rangeStd1HzCm: expect.closeTo(best.rangeStd1HzCm, 12),
        behindDb: 0,
      },
      { id: "a", behindDb: expect.closeTo(10, 6) },
    ],
    differences: [{ input: "Signal level q0", values: { a: "−45 dB", b: "−35 dB" } }],
  });
  expect(comparison.headline).toMatch(
    /^Strong .* at 1 Hz .* worth 10.0 dB of signal. The scenarios differ in signal level q0.$/,
  );
});

test.each([
  [0.09, null],
  [0.11, "b"],
  [-0.09, null],
  [-0.11, "a"],
])("a lead of %d dB makes the winner %s", async (extraDb, winner) => {
  const comparison = await compared({}, { q0Db: [-45 + extraDb] });
  expect([comparison.winner, comparison.headline.includes("tie for best")]).toEqual([
    winner,
    winner === null,
  ]);
});

test("a measurement of 25 ms is set against one of 50 ms over one second, or with a note", async () => {
  const short = { ...INSTRUMENT, pulses: 60 };
  const known = await compared({}, { instrument: { ...short, measurementRateHz: 40 } });
  expect(known).toMatchObject({ winner: "b", averaging: "second", warnings: [] });
  expect(known.ranking[1].rangeStd1HzCm / known.ranking[0].rangeStd1HzCm).toBeCloseTo(Math.sqrt(1.2), 9);
  expect(known.headline).toContain("50 ms in a and 25 ms in b");

  const unknown = await compared({}, { instrument: short });
  expect(unknown).toMatchObject({ winner: "a", averaging: "measurement" });
  expect(unknown.warnings).toEqual([
    { code: "rate-unknown", message: expect.stringContaining("known for b.") },
  ]);
});

const KU = { ...TIMED, carrierGHz: 13.575, pulses: 40, pulseRateHz: 1000 };
const BUDGET = { peakPowerW: 70, pulseLengthUs: 105, lossesDb: 3, noiseTemperatureK: 600 };
const budgeted = { instrument: KU, linkBudget: BUDGET, waveforms: [LFM] };

test.each([
  [["seas-differ"], {}, { sea: { sigmaZM: [0.1] } }],
  [["seas-differ"], {}, { sea: { sigmaZM: [0.25], sigma0Db: 3 } }],
  [[], {}, { sea: { sigmaZM: [0.25], sigma0Db: 0 }, unknowns: ["delay"] }],
  [["unknowns-differ"], {}, { unknowns: JOINT }],
  [["pulse-models-differ"], budgeted, { ...budgeted, instrument: { ...KU, correlatedPulses: true } }],
  [["level-typed-in"], {}, { instrument: { ...TIMED, altitudeKm: 2000 } }],
  [[], budgeted, { ...budgeted, instrument: { ...KU, altitudeKm: 800 } }],
  [["bound-in-doubt"], budgeted, { ...budgeted, linkBudget: { ...BUDGET, antennaGainDb: 50 } }],
])("what would mislead is said in the headline too: %j", async (codes, a, b) => {
  const comparison = await compared(a, b);
  expect(codesOf(comparison)).toEqual(codes);
  expect(comparison.headline.includes("This may mislead")).toBe(codes.length > 0);
});

test("it says where the retrackers would choose another scenario than the bound does", async () => {
  const [a, b] = [
    { retrackers: ["wls3"], waveforms: [LFM] },
    { retrackers: ["ls4"], waveforms: [LFM], q0Db: [-44.7] },
  ];
  const comparison = await compared(a, b);
  expect([comparison.winner, codesOf(comparison)]).toEqual(["b", ["retrackers-disagree"]]);
  expect(codesOf(await compared(a, { ...b, retrackers: ["wls3"] }))).toEqual([]);
});

test("a scenario without a bound wins nothing, and loses to nobody", async () => {
  const blind = runJobWith((curves, { spread }) => void (spread === 0 && (curves.delay = null)));
  const calm = { sea: { sigmaZM: [0] } };
  expect(await compared({}, calm, blind)).toMatchObject({
    winner: null,
    ranking: [{ id: "a" }],
    headline: expect.stringContaining("Only a has a range bound"),
  });
  expect(await compared(calm, calm, blind)).toMatchObject({
    winner: null,
    ranking: [],
    headline: "No scenario has a range bound.",
  });
});
