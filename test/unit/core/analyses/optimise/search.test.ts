import { describe, expect, test } from "vitest";
import { runJobHere } from "../../../../../src-core/analyses/job.ts";
import { searchOptimum } from "../../../../../src-core/analyses/optimise/compute/search.ts";
import { runSimulation } from "../../../../../src-core/analyses/simulate/compute/run.ts";
import { computeBounds, findBestWaveform } from "../../../../../src-core/index.ts";
import { foundIn, isOutdated, withFound } from "../../../../../src-core/scenario/optimum.ts";
import { EXAMPLES } from "../../../../../src-core/scenario/project/examples.ts";
import { boundOf, overMaskDb, REFERENCE, smallScenario } from "./scenarios.ts";

const search = (scenario, ...listeners) => searchOptimum(scenario, runJobHere, ...listeners);
const masked = (offsetMHz, levelDb, more = {}) =>
  smallScenario({ optimise: { mask: { offsetMHz, levelDb } }, ...more });

// The benchmark has all five.
test.each(REFERENCE.filter(({ id }) => ["in-flight", "hard-band"].includes(id)))(
  "$id comes within 0.3% of its best known bound, within its limits",
  async ({ scenario, bestKnownCm }) => {
    const updates = [];
    const { rangeCm, outOfBandShare } = await boundOf(
      scenario,
      await search(scenario, undefined, (update) => updates.push(update)),
    );
    expect(rangeCm / bestKnownCm).toBeLessThan(1.003);
    expect(outOfBandShare).toBeLessThanOrEqual(scenario.optimise?.outOfBandShare ?? 0.01);
    expect(updates.at(-1).rangeStdCm / rangeCm).toBeCloseTo(1, 3);
  },
);

test("the optimal estimator reaches the bound of the waveform found, which is below LFM's", async () => {
  const scenario = smallScenario({
    instrument: { pulses: 40 },
    sampling: { samples: 32, leadingEdgeSample: 14 },
    unknowns: ["delay"],
    sea: { sigmaZM: [0.25] },
    operatingPoint: { q0Db: -35, sigmaZM: 0.25 },
  });
  const waveforms = [await search(scenario)];
  const { points } = await runSimulation({ ...scenario, waveforms }, { trials: 2000, seed: 1 }, runJobHere);
  const [own, lfm] = [await boundOf(scenario, waveforms[0]), await boundOf(scenario, scenario.waveforms[0])];
  expect(Math.abs(points[0].rows[0].rangeRmseCm / own.rangeCm - 1)).toBeLessThan(0.05);
  expect(own.rangeCm / lfm.rangeCm).toBeLessThan(0.95);
});

describe("a mask", () => {
  test.each([
    ["that slopes", [0, 150, 170, 320], [1, 1, -20, -30]],
    ["with steps", [60, 60, 80, 80, 160, 160], [3, -30, -30, 3, 3, -25]],
  ])("%s is touched, and nowhere crossed", async (_, offsetMHz, levelDb) => {
    const excessDb = overMaskDb(await search(masked(offsetMHz, levelDb)), { offsetMHz, levelDb });
    expect(excessDb).toBeLessThan(1e-6);
    expect(excessDb).toBeGreaterThan(-0.01);
  });

  test("that just holds LFM gives LFM", async () => {
    const { frequencyMHz, power } = await search(masked([160, 160], [0, -120]));
    expect([frequencyMHz.at(-1), power]).toEqual([160, power.map(() => expect.closeTo(1, 6))]);
  });

  test("that leaves too little room behind a narrow receiver sends the rest past it", async () => {
    const scenario = masked([0], [1], { instrument: { receiverBandwidthMHz: 200 } });
    const found = await search(scenario);
    expect(overMaskDb(found, scenario.optimise.mask)).toBeLessThan(1e-6);
    expect((await boundOf(scenario, found)).rangeCm).toBeLessThan(
      (await boundOf(scenario, scenario.waveforms[0])).rangeCm,
    );
  });

  test("with too little room is refused before any job, with what would do", async () => {
    const noJob = () => expect.unreachable();
    await expect(searchOptimum(masked([0], [-1]), noJob)).rejects.toThrow(
      /room for only 80\.4% .* Raise the mask by 0\.96 dB/,
    );
    await expect(search(masked([0], [-0.04]))).resolves.toMatchObject({ id: "optimal" });
  });
});

test("it is no worse than a listed waveform that its own points cannot follow", async () => {
  // Sampled at 1/W the search keeps inside the band, but here MSK's aliased skirts are worth more.
  const scenario = smallScenario({
    sampling: { oversampling: 1 },
    optimise: { outOfBandShare: 1 },
    q0Db: [-20],
    operatingPoint: { q0Db: -20, sigmaZM: 0.5 },
    waveforms: [
      { id: "wide", kind: "importedSpectrum", scaling: "asIs", frequencyMHz: [0, 640], power: [1, 1] },
    ],
  });
  const [own, listed] = [
    await boundOf(scenario, await search(scenario)),
    await boundOf(scenario, scenario.waveforms[0]),
  ];
  expect(own.rangeCm).toBeLessThanOrEqual(listed.rangeCm * (1 + 1e-9));
});

test("with correlated pulses it beats LFM and MSK, and the spectrum for independent ones", async () => {
  const train = { carrierGHz: 13.575, pulseRateHz: 6000 };
  const sampling = { samples: 32, leadingEdgeSample: 14 };
  const scenario = smallScenario({ sampling, instrument: { ...train, correlatedPulses: true } });
  const others = [...scenario.waveforms, await search(smallScenario({ sampling }))];
  const { rangeCm } = await boundOf(scenario, await search(scenario));
  for (const other of others) expect(rangeCm).toBeLessThan((await boundOf(scenario, other)).rangeCm);
});

describe("the verdict", () => {
  const findingsOf = ({ findings }) => Object.fromEntries(findings.map(({ topic, text }) => [topic, text]));

  test("gives the gains that the study gives, and says that they need the receiver and the estimator", async () => {
    const best = await findBestWaveform(smallScenario());
    const { operatingPoint } = await computeBounds(best.scenario);
    const [sought] = best.cases;
    expect([sought.rangeStdCm, sought.against[0].gainDb]).toEqual([
      expect.closeTo(operatingPoint.rows[2].rangeStdCm, 12),
      operatingPoint.rows[2].gainDb,
    ]);
    expect(best.cases.map(({ change }) => change)).toEqual([
      "none",
      "sea",
      "weaker",
      "stronger",
      "narrowReceiver",
      "retracker",
      "retracker",
    ]);
    expect(best.headline).toMatch(
      /^The best waveform found gains \d\.\d dB over MSK.* It gains \d+\.\d dB over LFM\.$/,
    );
    expect(findingsOf(best).receiver).toMatch(/the gain comes from the power outside the band/);
    expect(findingsOf(best).retrackers).toMatch(/any gain needs the optimal estimator/);
    expect([best.warnings, best.pulse]).toEqual([[], null]);
  });

  const at = (q0Db) => ({ q0Db: [q0Db], operatingPoint: { q0Db, sigmaZM: 0.5 } });
  test.each([
    [{ sampling: { oversampling: 1 } }, /The limit here is sampling at 1 times W/],
    [{ instrument: { receiverBandwidthMHz: 320 } }, /The limit here is the 320 MHz receiver/],
    [{ optimise: { outOfBandShare: 0 } }, /The band is hard.* MSK does not keep to the limits/],
  ])("says that LFM is as good where %j leaves no room", async (settings, limit) => {
    const best = await findBestWaveform(smallScenario({ ...settings, ...at(-45) }));
    expect(best.headline).toMatch(/^LFM is within 0\.2 dB of the best waveform found/);
    expect(findingsOf(best).limits).toMatch(limit);
  });

  test("says so where a weak echo wants less than the band", async () => {
    expect(findingsOf(await findBestWaveform(smallScenario(at(-70)))).limits).toMatch(
      /The band is no limit here/,
    );
  });

  test("warns of the lobes of a spectrum like a comb", async () => {
    const { warnings } = await findBestWaveform(
      smallScenario({ sampling: { oversampling: 0.5, samples: 32, leadingEdgeSample: 12, delayOffsets: 4 } }),
    );
    expect(warnings.map(({ code }) => code)).toContain("optimum-sidelobes");
  });
});

describe("the waveform found", () => {
  const [example] = EXAMPLES.find(({ id }) => id === "optimum").project.scenarios;
  const found = foundIn(example);

  test("of the example is as good as a fresh one, with the gains of its notes", async () => {
    const { cases, scenario } = await findBestWaveform(example);
    const { operatingPoint, warnings } = await computeBounds(example);
    expect(operatingPoint.rows[2].rangeStdCm / cases[0].rangeStdCm).toBeCloseTo(1, 4);
    expect(cases[0].against.map(({ gainDb }) => gainDb.toFixed(1))).toEqual(["8.0", "2.2"]);
    expect([warnings, scenario.waveforms.length]).toEqual([[], 3]);
  });

  test("is outdated by what moves the best spectrum, and by nothing else", async () => {
    const instrument = (changes) => ({ instrument: { ...example.instrument, ...changes } });
    const moving = [
      instrument({ altitudeKm: 1300 }),
      instrument({ correlatedPulses: true }),
      { unknowns: ["delay"] },
      { optimise: { outOfBandShare: 0.02 } },
      { optimise: { seas: "all" } },
    ];
    const idle = [
      instrument({ pulses: 50 }),
      { retrackers: ["ls3"] },
      { sea: { ...example.sea, sigmaZM: [2] } },
      { optimise: { outOfBandShare: 0.01, pulseLengthUs: 9 } },
    ];
    expect(
      [moving, idle].map((some) => some.filter((changes) => isOutdated({ ...example, ...changes }))),
    ).toEqual([moving, []]);
  });

  test("does not replace a waveform of the user's own that has its id", () => {
    const { waveforms } = withFound({ ...example, waveforms: [{ id: "optimal", kind: "msk" }] }, found);
    expect(waveforms).toEqual([{ id: "optimal-2", kind: "msk" }, found]);
  });
});
