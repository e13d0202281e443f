import { readFileSync } from "node:fs";
import { range } from "d3-array";
import { describe, expect, it } from "vitest";
import { DOUBTS } from "../../../../../../src-core/analyses/retrack/compute/status.ts";
import { summaryBlocks } from "../../../../../../src-core/analyses/retrack/present/describe.ts";
import { echoPower } from "../../../../../../src-core/model/covariance/echo.ts";
import { setupOf } from "../../../../../../src-core/scenario/setup.ts";
import { spreadCells } from "../../../../../../src-core/scenario/units.ts";
import { measured, NO_MEASURED } from "../../../../main/files/products.ts";
import { scratchFiles } from "../../../../main/files/scratch.ts";
import { echoText, SCENARIO, speckledEchoes } from "../echoes.ts";
import { retracked } from "../run.ts";

const save = scratchFiles();
const doubtsOn = async (echoes, scenario = SCENARIO, settings = {}) =>
  (await retracked(save(echoText(echoes)), settings, scenario)).codes.filter((code) => DOUBTS.includes(code));
const changed = (echoes, change) => echoes.map((echo) => echo.map(change));
const flying = (instrument, sampling = {}) => ({
  ...SCENARIO,
  instrument: { ...SCENARIO.instrument, ...instrument },
  sampling: { ...SCENARIO.sampling, ...sampling },
});

function smoothEchoes(scenario) {
  const setup = setupOf(scenario, scenario.waveforms[0]);
  return range(40).map((i) => {
    const state = { delay: (i % 5) / 4, spread: spreadCells(scenario.instrument, (1 + ((3 * i) % 8)) / 4) };
    return Array.from(echoPower(setup, state).value, (power) => 1 + 100 * power);
  });
}

describe.each([
  ["CryoSat-2", SCENARIO],
  [
    "Jason",
    flying({ altitudeKm: 1336, beamwidthDeg: 1.29, pulses: 90 }, { samples: 104, leadingEdgeSample: 31 }),
  ],
  [
    "AltiKa",
    flying({ altitudeKm: 800, beamwidthDeg: 0.6, bandwidthMHz: 480, pulses: 96 }, { leadingEdgeSample: 51 }),
  ],
])("echoes like those of %s", (_, scenario) => {
  const speckled = (count, options = {}) =>
    speckledEchoes(count, { scenario, epochGate: scenario.sampling.leadingEdgeSample + 0.3, ...options });
  const [rough, smooth] = [speckled(60), smoothEchoes(scenario)];

  it("draw no doubt when they are clean, few or many, on any sea, with or without speckle", async () => {
    const few = range(1, 9).map((count) => speckled(count, { seed: count }));
    for (const echoes of [
      rough,
      smooth,
      ...few,
      speckled(60, { swhM: 0.3 }),
      speckled(60, { swhM: 12 }),
      speckled(60, { snr: 3 }),
    ]) {
      expect(await doubtsOn(echoes, scenario)).toEqual([]);
    }
  });

  it("draw none where the scenario only has the pulses wrong", async () => {
    for (const pulses of [20, 400]) {
      expect(await doubtsOn(rough, { ...scenario, instrument: { ...scenario.instrument, pulses } })).toEqual(
        [],
      );
    }
  });

  it.each([
    ["dB", (power) => 10 * Math.log10(power) + 12],
    ["dB", (power) => 10 * Math.log10(power) - 15],
    ["magnitude", Math.sqrt],
  ])("are known in %s, and the advice mends them", async (values, change) => {
    for (const echoes of [rough, smooth].map((own) => changed(own, change))) {
      const { summary } = await retracked(save(echoText(echoes)), {}, scenario);
      expect(summary.warnings[0]).toEqual({
        code: "not-linear-power",
        message: expect.stringContaining(`--values ${values}`),
      });
      expect(await doubtsOn(echoes, scenario, { values })).toEqual([]);
    }
  });

  it("are mispointed only where the scenario has another angle", async () => {
    const tilted = {
      ...scenario,
      instrument: { ...scenario.instrument, mispointingDeg: scenario.instrument.beamwidthDeg / 4 },
    };
    for (const echoes of [speckled(60, { scenario: tilted }), smoothEchoes(tilted)]) {
      expect([await doubtsOn(echoes, scenario), await doubtsOn(echoes, tilted)]).toEqual([
        ["mispointed"],
        [],
      ]);
    }
    expect(await doubtsOn(rough, tilted)).toEqual(["mispointed"]);
  });
});

it("clean echoes that die away early in the window draw no doubt", async () => {
  const scenario = flying({ beamwidthDeg: 0.35 });
  expect(await doubtsOn(speckledEchoes(100, { scenario }), scenario)).toEqual([]);
});

it.each([0.2, 0.4])(
  "an antenna %d° off nadir is named with its angle, and ls4 reports ξ²",
  async (angleDeg) => {
    for (const estimator of ["ls3", "ls4"]) {
      const { summary, codes, rows } = await retracked(`test/fixtures/echoes/tilted-${angleDeg}.csv`, {
        estimator,
      });
      expect(codes).toEqual(["mispointed"]);
      expect(Number(/antenna ([\d.]+)°/.exec(summary.warnings[0].message)[1])).toBeCloseTo(angleDeg, 1);
      expect(summaryBlocks(summary)[0]).toEqual({ warning: summary.warnings[0] });
      expect("mispointingDeg2" in rows[0]).toBe(estimator === "ls4");
      if (estimator === "ls4") expect(summary.medianMispointingDeg2).toBeCloseTo(angleDeg ** 2, 2);
    }
  },
);

it.each(["decibels", "decibels-below-zero", "magnitudes"])(
  "%s.csv is not linear power to ls4 either",
  async (name) => {
    expect((await retracked(`test/fixtures/echoes/${name}.csv`, { estimator: "ls4" })).codes[0]).toBe(
      "not-linear-power",
    );
  },
);

describe("echoes of another kind", () => {
  const speckle = speckledEchoes(60, { snr: 0 });
  const shaped = (tail) =>
    changed(speckle, (noise, gate) => noise * (0.003 + (gate < 34 ? Math.exp(gate - 34) : tail(gate - 34))));

  it.each([
    ["a delay-Doppler tail", (late) => Math.exp(-late / 60) / Math.sqrt(1 + late / 2), "not-pulse-limited"],
    ["a lead in sea ice", (late) => Math.exp(-late), "not-ocean"],
  ])("are told by their trailing edge: %s", async (_, tail, code) => {
    expect(await doubtsOn(shaped(tail))).toEqual([code]);
  });

  it("are told by a wave height that jumps about, but not by a change of pass", async () => {
    const seas = [1, 9, 3, 14, 5].map((swhM, seed) => speckledEchoes(12, { swhM, seed }));
    expect(await doubtsOn(range(60).map((i) => seas[i % 5][Math.floor(i / 5)]))).toEqual(["not-ocean"]);
    expect(await doubtsOn(seas.flat())).toEqual([]);
  });

  it("are told by a trailing edge that changes along the track", async () => {
    const sloping = speckledEchoes(60).map((echo, i) =>
      echo.map((power, gate) => power * Math.exp((Math.sin(i / 3) * Math.max(gate - 34, 0)) / 200)),
    );
    expect(await doubtsOn(sloping, SCENARIO, { estimator: "ls4" })).toEqual(["not-ocean"]);
  });

  it("from a model of delay-Doppler processing are not pulse-limited", async ({ skip }) => {
    skip(...NO_MEASURED);
    const [scenario] = JSON.parse(readFileSync(measured("sar-echoes.echobound"), "utf8")).scenarios;
    for (const estimator of ["ls3", "ls4"]) {
      expect((await retracked(measured("sar-echoes.txt"), { estimator }, scenario)).codes[0]).toBe(
        "not-pulse-limited",
      );
    }
  });
});
