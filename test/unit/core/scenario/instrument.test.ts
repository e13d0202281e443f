import { describe, expect, test } from "vitest";
import { checkScenario } from "../../../../src-core/scenario/check.ts";
import { departures } from "../../../../src-core/scenario/preset-changes.ts";
import { EXAMPLES } from "../../../../src-core/scenario/project/examples.ts";
import { applyPreset } from "../../../../src-core/scenario/apply-preset.ts";
import { axisMiddle } from "../../../../src-core/scenario/axis.ts";
import { allocatedBand, roomInBandMHz } from "../../../../src-core/scenario/bands.ts";
import { footprintRadiusM, independentPulseRateHz } from "../../../../src-core/scenario/footprint.ts";
import { linkBudgetOf } from "../../../../src-core/scenario/link-budget.ts";
import { operatingPointOf } from "../../../../src-core/scenario/operating-point.ts";
import { presetOf, PRESETS } from "../../../../src-core/scenario/presets.ts";
import { newScenario } from "../../../../src-core/scenario/project/new.ts";
import { cellNs, echoSnrOverQ0Db } from "../../../../src-core/scenario/units.ts";

const [paper] = EXAMPLES[0].project.scenarios;
const instrument = {
  altitudeKm: 1336,
  beamwidthDeg: 1.28,
  bandwidthMHz: 320,
  pulses: 90,
  earthCurvature: true,
  carrierGHz: 13.575,
};
const linkBudget = {
  peakPowerW: 7,
  pulseLengthUs: 105,
  antennaGainDb: 42,
  lossesDb: 10 * Math.log10(2),
  noiseTemperatureK: 600,
};
const jason = {
  ...paper,
  instrument,
  linkBudget,
  sea: { sigmaZM: [0.5], sigma0Db: 11 },
  operatingPoint: undefined,
};

test("Jason's link budget gives q0 = −57.65 dB and an echo SNR of 15.46 dB", () => {
  const { q0Db, lines } = linkBudgetOf(jason);
  expect(q0Db).toBeCloseTo(-57.65, 2);
  expect(q0Db + echoSnrOverQ0Db(jason)).toBeCloseTo(15.46, 2);
  expect(lines.map(({ db }) => db.toFixed(1))).toEqual([
    "8.5",
    "-39.8",
    "84.0",
    "-33.1",
    "-278.0",
    "-3.0",
    "200.8",
    "3.0",
  ]);
});

test.each([
  [0, 2.0],
  [3, 5.5],
  [15, 11.7],
])("TOPEX's footprint at SWH %d m is %d km across", (swhM, diameterKm) => {
  expect(2e-3 * footprintRadiusM(instrument, swhM / 4)).toBeCloseTo(diameterKm, 1);
});

test("Jason's pulses are independent up to about 1.9 kHz at SWH 2 m", () => {
  expect(independentPulseRateHz(instrument, 0.5) / 1e3).toBeCloseTo(1.9, 1);
  expect(independentPulseRateHz(paper.instrument, 0.5)).toBeNull();
});

test("a carrier has the room that its band's nearer edge leaves", () => {
  expect([5.41, 13.575, 35.75, 9.6].map(roomInBandMHz)).toEqual([320, 350, 500, null]);
  expect(allocatedBand(13.75).name).toBe("Ku");
});

test("the operating point is the link budget's, the given one, or the middle of each axis", () => {
  expect(operatingPointOf(jason).q0Db).toBeCloseTo(-57.65, 2);
  expect(operatingPointOf(paper)).toEqual({ q0Db: -35, sigmaZM: 0.25 });
  expect(operatingPointOf({ ...paper, operatingPoint: undefined })).toEqual({ q0Db: -40, sigmaZM: 1 });
});

describe.each(PRESETS)("the preset $id", (preset) => {
  test("makes a valid scenario from any example, at the same echo SNRs", () => {
    for (const scenario of EXAMPLES.flatMap(({ project }) => project.scenarios)) {
      const next = checkScenario(applyPreset(scenario, preset));
      // Levels move by whole decibels.
      const [before, after] = [scenario, next].map(
        (item) => axisMiddle(item.q0Db) + Math.round(echoSnrOverQ0Db(item)),
      );
      expect(after).toBeCloseTo(before, 9);
      expect(presetOf(next)).toBe(preset);
      expect(next.linkBudget).toEqual(preset.linkBudget);
    }
  });

  test("gives the same scenario whichever preset came before", () => {
    const start = newScenario();
    for (const before of PRESETS)
      expect(applyPreset(applyPreset(start, before), preset)).toEqual(applyPreset(start, preset));
  });

  test("has correlated pulses where it has a pulse rate, and departs from itself in nothing", () => {
    const scenario = checkScenario(newScenario(preset.id));
    expect(!!scenario.instrument.correlatedPulses).toBe(scenario.instrument.pulseRateHz !== undefined);
    expect(departures(scenario, preset)).toEqual([]);
  });

  test("keeps a scenario that touches 60 dB within it", () => {
    const loud = {
      ...paper,
      q0Db: [-1.68],
      operatingPoint: { q0Db: -1.68 },
      simulation: { trials: 10, seed: 1, q0Db: [-1.68] },
    };
    expect(() => checkScenario(applyPreset(loud, preset))).not.toThrow();
  });
});

test("the missions' gates are as long as published", () => {
  const gateNs = ({ instrument, sampling }) => (cellNs(instrument) / sampling.oversampling).toFixed(3);
  expect(PRESETS.slice(1).map(gateNs)).toEqual([
    "3.125",
    "3.125",
    "3.125",
    "2.083",
    "3.125",
    "3.125",
    "3.125",
    "3.125",
    "2.532",
  ]);
});
