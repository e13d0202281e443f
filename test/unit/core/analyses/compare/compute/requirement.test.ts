import { describe, expect, test } from "vitest";
import { operatingCsv } from "../../../../../../src-core/analyses/compare/present/export.ts";
import { INSTRUMENT, JOINT, LFM, MSK, run } from "../scenarios.ts";

const textOn = ({ verdict }, wanted) => verdict.findings.find(({ topic }) => topic === wanted)?.text;

const LINK_BUDGET = { peakPowerW: 7, pulseLengthUs: 100, lossesDb: 3, noiseTemperatureK: 600 };
const DESIGN = {
  instrument: { ...INSTRUMENT, carrierGHz: 13.575, pulseRateHz: 1600 },
  sea: { sigmaZM: [0.25], sigma0Db: 11 },
  q0Db: [-55],
  unknowns: JOINT,
  retrackers: ["ls3"],
  linkBudget: LINK_BUDGET,
};
const withPower = (peakPowerW, changes = {}) =>
  run({ ...DESIGN, ...changes, linkBudget: { ...LINK_BUDGET, peakPowerW } });

describe("the required peak power", () => {
  test.each(["energy", "peakPower"])(
    "gives the required accuracy when it is entered, with %s held equal",
    async (heldEqual) => {
      const changes = {
        requiredRangeStdCm: 8,
        heldEqual,
        waveforms: [LFM, MSK, { id: "rrc", kind: "rrc", rollOff: 0.35 }],
      };
      const { rows } = (await withPower(7, changes)).operatingPoint;
      for (const [i, { requiredPeakPowerW, retrackerRequiredPeakPowerW }] of rows.entries()) {
        expect((await withPower(requiredPeakPowerW, changes)).operatingPoint.rows[i].rangeStdCm).toBeCloseTo(
          8,
          5,
        );
        const retracked = (await withPower(retrackerRequiredPeakPowerW.ls3, changes)).operatingPoint.rows[i];
        expect(retracked.retrackerRangeStdCm.ls3).toBeCloseTo(8, 5);
      }
    },
  );

  test("is also given behind a narrow receiver, where the least need rests on power outside the band", async () => {
    const changes = { requiredRangeStdCm: 2.6, retrackers: [] };
    const wide = await withPower(7, changes);
    const narrow = await withPower(7, {
      ...changes,
      instrument: { ...DESIGN.instrument, receiverBandwidthMHz: 320 },
    });
    const [lfmW, mskW] = wide.operatingPoint.rows.map((row) => row.requiredPeakPowerW);
    expect(mskW).toBeLessThan(lfmW);
    const [takes] = /it takes .*/.exec(textOn(narrow, "required"));
    expect(textOn(wide, "required")).toContain(`Behind a receiver only 320 MHz wide, ${takes}`);
    expect(textOn(await withPower(7, { ...changes, unknowns: ["delay"] }), "required")).toContain(
      "The need of MSK counts on power outside the band",
    );
  });

  test("is that of the bound in flight, whatever the scenario takes as known", async () => {
    const [known, flown] = await Promise.all(
      [["delay"], JOINT].map((unknowns) => withPower(7, { requiredRangeStdCm: 5, unknowns })),
    );
    expect(known.operatingPoint.rows[0].requiredPeakPowerW).toBe(
      flown.operatingPoint.rows[0].requiredPeakPowerW,
    );
    expect(known.operatingPoint.rows[0].requiredQ0Db).toBeLessThan(
      flown.operatingPoint.rows[0].requiredQ0Db - 1,
    );
  });

  test("leads the headline with its margin, and meets the requirement as it is printed", async () => {
    const { verdict, operatingPoint } = await withPower(7, { requiredRangeStdCm: 5 });
    const leastW = Math.min(...operatingPoint.rows.map((row) => row.requiredPeakPowerW));
    const [, spareDb, printedW] =
      /^The required 5 cm is met by the bound with (\S+) dB to spare \(\w+ needs (\S+) W\), and by ls3 \(0.355 W\)\./
        .exec(verdict.headline)
        .map(Number);
    expect(spareDb).toBeCloseTo(10 * Math.log10(7 / leastW), 1);
    expect(printedW / leastW).toBeLessThan(1.01);
    expect((await withPower(printedW, { requiredRangeStdCm: 5 })).verdict.headline).toMatch(
      /is met by the bound .*, but not by ls3 \(which needs 0.355 W\)\./,
    );
    expect((await withPower(leastW / 2, { requiredRangeStdCm: 5 })).verdict.headline).toMatch(
      /^The required 5 cm is not met: the signal is 3.0 dB short/,
    );
  });

  test("is the same for one second's requirement as for the measurement's that it comes to", async () => {
    // 1,600 pulses a second make 16 measurements.
    const [second, single] = await Promise.all(
      [{ requiredRangeStd1HzCm: 1.25 }, { requiredRangeStdCm: 5 }].map((required) => withPower(7, required)),
    );
    expect(second.operatingPoint).toEqual(single.operatingPoint);
    expect(second.operatingPoint.rows[0].rangeStd1HzCm).toBe(second.operatingPoint.rows[0].rangeStdCm / 4);
    expect(textOn(second, "required")).toMatch(/^The required 1.25 cm at 1 Hz is 5.00 cm in one measurement/);
  });

  test("is a column of the operating point's CSV", async () => {
    const result = await withPower(7, { requiredRangeStdCm: 8 });
    const [header, ...lines] = operatingCsv({ scenarios: [result] })
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    expect(lines.map((cells) => Number(cells[header.indexOf("ls3RequiredPeakPowerW")]))).toEqual(
      result.operatingPoint.rows.map((row) => row.retrackerRequiredPeakPowerW.ls3),
    );
  });
});

describe("where no power will do", () => {
  const changes = { requiredRangeStdCm: 1.5, waveforms: [LFM], retrackers: [] };

  test("the pulses that are advised do, and one fewer does not", async () => {
    const result = await withPower(7, changes);
    expect(result.operatingPoint.rows[0].requiredPeakPowerW).toBeNull();
    expect(result.verdict.headline).toMatch(/^The required 1.5 cm is not met, and no power will do/);
    const advised = Number(/would need (\d+) pulses/.exec(textOn(result, "required"))[1]);
    const boundCm = async (pulses) =>
      (await withPower(7, { ...changes, instrument: { ...DESIGN.instrument, pulses } })).operatingPoint
        .rows[0].rangeStdCm;
    expect([(await boundCm(advised)) <= 1.5, (await boundCm(advised - 1)) <= 1.5]).toEqual([true, false]);
  });

  test("the bandwidth that is advised does, with its power", async () => {
    const text = textOn(await withPower(7, changes), "required");
    const [, bandwidthMHz, powerW] =
      /bandwidth of (\d+) MHz would do instead, with LFM and a peak power of (\S+) W/.exec(text).map(Number);
    const { rows } = (
      await withPower(powerW, { ...changes, instrument: { ...DESIGN.instrument, bandwidthMHz } })
    ).operatingPoint;
    expect(rows[0].rangeStdCm).toBeLessThanOrEqual(1.5);
    expect(rows[0].rangeStdCm).toBeGreaterThan(1.497);
  });
});

test("without a link budget the finding gives each waveform's echo SNR", async () => {
  const result = await run({ requiredRangeStdCm: 1 });
  const { rows, q0Db, echoSnrDb } = result.operatingPoint;
  const [lfm, msk] = rows.map(({ requiredQ0Db }) => (requiredQ0Db - q0Db + echoSnrDb).toFixed(1));
  expect(textOn(result, "required")).toContain(
    `takes more as known, it takes an echo SNR of at least ${msk} dB with MSK and ${lfm} dB with LFM.`,
  );
  expect(rows[0]).not.toHaveProperty("requiredPeakPowerW");
  expect(textOn(await run({ requiredRangeStdCm: 0.55 }), "required")).toMatch(
    /with MSK; LFM cannot reach it/,
  );
});

test("the sampling rate has a finding only where it changes the winner", async () => {
  // On a calm sea at −30 dB, MSK gains 7.5 dB at two samples a cell and loses 1.7 dB at one.
  const calm = { sea: { sigmaZM: [0] }, q0Db: [-30] };
  expect(textOn(await run(calm), "sampling")).toMatch(
    /At one sample a cell \(320 MHz\), the verdict reverses: LFM beats MSK by .* \(1.\d dB\)/,
  );
  expect(
    textOn(await run({ ...calm, sampling: { oversampling: 1, samples: 32, delayOffsets: 2 } }), "sampling"),
  ).toMatch(/At two samples a cell \(640 MHz\), the verdict reverses: MSK beats LFM by .* \(7.\d dB\)/);
  expect(textOn(await run({ ...calm, q0Db: [-55] }), "sampling")).toBeUndefined();
});
