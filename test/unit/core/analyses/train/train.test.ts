import { describe, expect, test } from "vitest";
import { runOperatingPointFirst } from "../../../../../src-core/analyses/compare/compute/run.ts";
import { sweptSeas } from "../../../../../src-core/analyses/compare/compute/sea-sweep.ts";
import { pulseRates } from "../../../../../src-core/analyses/train/compute/pulse-rates.ts";
import { computeTrainShapes } from "../../../../../src-core/analyses/train/compute/shapes.ts";
import { INSTRUMENT, JOINT, LFM, MSK, run, runJob, scenarioWith } from "../compare/scenarios.ts";

const FAST = { ...INSTRUMENT, pulses: 128, carrierGHz: 13.575, pulseRateHz: 8000, correlatedPulses: true };
const TRAIN = {
  instrument: { ...FAST, pulsesPerBurst: 32 },
  sampling: { oversampling: 1, samples: 40, leadingEdgeSample: 14, delayOffsets: 1 },
  sea: { sigmaZM: [0.25, 0.5] },
  q0Db: [-45],
  operatingPoint: { sigmaZM: 0.5 },
  unknowns: JOINT,
  retrackers: ["ls4", "sar3"],
};

describe("a train is refused by field", () => {
  test.each([
    [{ instrument: { ...FAST, carrierGHz: undefined } }, "instrument.carrierGHz"],
    [{ instrument: { ...FAST, pulseRateHz: undefined } }, "instrument.pulseRateHz"],
    [{ instrument: { ...FAST, pulsesPerBurst: 129 } }, "instrument.pulsesPerBurst"],
    [{ retrackers: ["ls3", "sar3"] }, "retrackers[1]"],
  ])("case %#", (changes, field) => expect(() => scenarioWith(changes)).toThrow(field));
});

test("the verdict gives each processing and the bound, and says whether the winner is the same", async () => {
  const { verdict, operatingPoint } = await run(TRAIN);
  const best = operatingPoint.rows.find(({ waveform }) => waveform === verdict.winner);
  const [bound, ls4, sar3] = [
    best.rangeStdCm,
    best.retrackerRangeStdCm.ls4,
    best.retrackerRangeStdCm.sar3,
  ].map((cm) => cm.toPrecision(3));
  const gives = `pulse-limited processing gives ${ls4} cm (ls4) and delay-Doppler processing ${sar3} cm (sar3).`;
  const { text } = verdict.findings.find(({ topic }) => topic === "retrackers");
  expect(verdict.headline).toContain(gives);
  expect(text).toContain(gives);
  expect(text).toContain(
    `unbroken train, also with wave height and backscatter unknown, could reach ${bound} cm`,
  );
  expect(text).toContain("LFM is the best waveform for all three.");

  const strong = await run({
    ...TRAIN,
    sampling: { oversampling: 2, samples: 40, delayOffsets: 1 },
    sea: { sigmaZM: [0.1] },
    operatingPoint: {},
    q0Db: [-25],
  });
  expect(strong.verdict.findings.find(({ topic }) => topic === "retrackers").text).toMatch(
    /not the same: it is LFM for pulse-limited .* MSK for the bound/,
  );
});

test("the operating point comes first, and is that of the whole study", async () => {
  const updates = [];
  const whole = await runOperatingPointFirst(scenarioWith(TRAIN), runJob, () => {}, {
    onUpdate: (update) => updates.push(update),
  });
  expect(updates).toHaveLength(1);
  expect(updates[0].result.operatingPoint).toEqual(whole.operatingPoint);
  expect(updates[0].result.verdict.headline).toEqual(whole.verdict.headline);
  expect(updates[0].result.rows).toEqual(whole.rows.filter(({ sigmaZM }) => sigmaZM === 0.5));
});

test("other pulse rates hold the time of a measurement, and more pulses stop helping ls4", async () => {
  const { points } = await pulseRates(
    scenarioWith({ ...TRAIN, instrument: FAST, retrackers: ["ls4"] }),
    runJob,
  );
  expect(points.map(({ pulseRateHz, pulses }) => [pulseRateHz, pulses])).toEqual(
    [1000, 2000, 4000, 8000, 16_000, 32_000].map((hz) => [hz, 0.016 * hz]),
  );
  const noise = points.map(({ row }) => row.retrackerRangeStdCm.ls4);
  expect(noise[0] / noise[1]).toBeGreaterThan(1.3);
  expect(noise[4] / noise[5]).toBeLessThan(1.05);
  const own = await run({ ...TRAIN, instrument: FAST, retrackers: ["ls4"], waveforms: [LFM] });
  expect(points[3].row).toEqual(own.operatingPoint.rows[0]);
});

test("all pulses count ahead of the echo and fewest at its edge, and the beams add up to the echo", () => {
  const { effectivePulses, beamPower, pulseLimited, dopplerKHz } = computeTrainShapes(
    scenarioWith({ ...TRAIN, waveforms: [MSK] }),
    () => {},
  );
  expect(effectivePulses[0]).toBeCloseTo(128, 0);
  expect(Math.abs(effectivePulses.indexOf(Math.min(...effectivePulses)) - 14)).toBeLessThanOrEqual(2);
  expect([dopplerKHz[0], dopplerKHz[31]]).toEqual([-3.875, 3.875]);
  // Parseval's theorem.
  for (const gate of [14, 30])
    expect(beamPower.reduce((sum, beam) => sum + beam[gate] - 1, 0) / 32 / pulseLimited[gate]).toBeCloseTo(
      1,
      3,
    );
});

test("a train's sweep of the seas goes under 1 m of waves only where the scenario does", () => {
  const calmest = (sigmaZM) => sweptSeas(scenarioWith({ ...TRAIN, sea: { sigmaZM } }), [])[0];
  expect([[0.5, 2], [0.5], [0.1, 2], [0, 2]].map(calmest)).toEqual([0.25, 0.25, 0.1, 0]);
});
