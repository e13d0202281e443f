import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { InputError } from "../../../../src-core/text/input-error.ts";
import { checkProject, checkScenario } from "../../../../src-core/scenario/check.ts";
import { pathText } from "../../../../src-core/fields/problems.ts";

const text = readFileSync("test/fixtures/projects/every-field.v1.echobound", "utf8");
const [BUDGET, PLAIN] = [0, 1];

function edited(index: number, edits: Record<string, unknown>) {
  const scenario = JSON.parse(text).scenarios[index];
  for (const [path, value] of Object.entries(edits)) {
    const keys = path.split(/[.[\]]+/).filter(Boolean);
    const parent = keys.slice(0, -1).reduce((object, key) => object[key], scenario);
    if (value === undefined) delete parent[keys.at(-1)];
    else parent[keys.at(-1)] = value;
  }
  return scenario;
}

function problems(index: number, edits: Record<string, unknown>): string[] {
  try {
    checkScenario(edited(index, edits));
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.problems.map(({ path, message }) => `${pathText(path)}: ${message}`);
  }
}

const one = (start: string) => [expect.stringContaining(start)];

describe("limits", () => {
  test.each([
    ["instrument.altitudeKm", 100, 40_000],
    ["instrument.beamwidthDeg", 0.01, 10],
    ["instrument.bandwidthMHz", 1, 10_000],
    ["instrument.pulses", 1, 1e6],
    ["instrument.mispointingDeg", 0, 1.2],
    ["instrument.receiverBandwidthMHz", 32, 6400],
    ["sampling.oversampling", 0.25, 16],
    ["sampling.samples", 2, 2048],
    ["sampling.leadingEdgeSample", 0, 63],
    ["sampling.delayOffsets", 1, 64],
    ["sea.sigmaZM[0]", 0, 20],
    ["operatingPoint.q0Db", -161.67, -1.68],
  ])("%s runs from %d to %d", (path, min, max) => {
    for (const value of [min, max]) expect(problems(PLAIN, { [path]: value })).toEqual([]);
    const step = Number.isInteger(min) && Number.isInteger(max) ? 1 : 0.01;
    for (const value of [min - step, max + step])
      expect(problems(PLAIN, { [path]: value })).toEqual(one(`${path}: `));
  });

  test("a grid may have 200,000 rows and no more", () => {
    const grid = (seas: number) => ({
      "sea.sigmaZM": { from: 0.01, to: seas / 100, step: 0.01 },
      q0Db: { from: -59.98, to: -40, step: 0.02 },
    });
    expect(problems(PLAIN, grid(200))).toEqual([]);
    expect(problems(PLAIN, grid(201))).toEqual(
      one("1 × 201 × 1,000 = 201,000 result rows, and the limit is 200,000"),
    );
    const scenarios = ["a", "b"].map((id) => edited(PLAIN, { ...grid(101), id }));
    expect(() => checkProject({ ...JSON.parse(text), scenarios })).toThrow("202,000 result rows");
  });

  test("only levels that the steps reach count towards the 60 dB", () => {
    expect(problems(PLAIN, { q0Db: { from: -45, to: 0, step: 10 } })).toEqual([]);
  });
});

describe("a refusal names the field, the value and what is allowed", () => {
  test.each([
    ["instrument.altitudeKm", 50, "50 is not allowed: it must be a number from 100 to 40000 km."],
    ["instrument.altitudeKm", "1336", 'The text "1336" is not allowed'],
    ["instrument.altitudeKm", null, "null is not allowed"],
    ["instrument.altitudeKm", Infinity, "A number without a finite value"],
    ["instrument.altitudeKm", undefined, "This field is missing: it must be a number from 100"],
    ["instrument.pulses", 90.5, "90.5 is not allowed: it must be a whole number"],
    ["instrument.earthCurvature", "yes", 'The text "yes" is not allowed: it must be true or false'],
    ["instrument.carrierGHz", undefined, "The link budget needs"],
    ["instrument", [], "An empty list is not allowed: it must be an object"],
    ["id", " ", "This may not be empty"],
    ["sea.sigmaZM.step", 0, "A step of 0 does not lead from 0.25 to 1.25"],
    ["sea.sigmaZM.step", -1, "A step of −1 does not lead"],
    ["sea.sigmaZM.step", 2 ** -30, "This makes 1,073,741,825 values"],
    ["sea.sigmaZM.step", 5e-324, "This makes far too many values"],
    ["q0Db", -35, "−35 is not allowed: it must be a list of numbers, or an object"],
    ["q0Db", [], "An empty list is not allowed"],
    ["q0Db[2]", -65, "−65 is listed twice"],
    [
      "q0Db[2]",
      0,
      "q0 = 0 dB makes an echo SNR of 73.11 dB, above the limit of 60 dB: here q0 must be at most −13.11 dB.",
    ],
    ["simulation.q0Db.to", 0, "q0 = 0 dB makes an echo SNR of 73.11 dB"],
    ["operatingPoint.q0Db", -50, "The link budget sets the operating q0"],
    ["sampling", undefined, "This field is missing: it must be an object with oversampling and samples."],
    ["operatingPoint", 3, "3 is not allowed: it must be an object with any of q0Db and sigmaZM."],
    ["waveforms", [], "An empty list is not allowed"],
    ["waveforms[0]", "lfm", 'The text "lfm" is not allowed: it must be an object with id and kind'],
    ["waveforms[1].id", "lfm", '"lfm" is a duplicate'],
    ["waveforms[1].kind", undefined, 'This field is missing: it must be "lfm", "msk"'],
    ["waveforms[4].timeBandwidth", 3, "3 is not allowed: it must be a number from 4 to 100000"],
    ["waveforms[5].rollOff", undefined, "This field is missing"],
    ["waveforms[7].timeNs[3]", 2, "2 follows 2: the values must ascend"],
    ["waveforms[7].timeNs", Array(4097).fill(0), "A list of 4,097 is not allowed"],
    ["waveforms[7].amplitude", [1, 2], "The length of this list is 2 and that of timeNs is 13"],
    ["waveforms[8].power", [0, 0, 0], "Every value is 0"],
    ["waveforms[8].power[1]", -3, "−3 is not allowed"],
    ["waveforms[8].frequencyMHz", [0, 120e6, 180e6], "Kept as it is, the table spans 563000 times W"],
    ["unknowns", ["swh"], "The delay is always unknown"],
    ["retrackers[1]", "ls3", '"ls3" is listed twice'],
    ["measuredNoise.rangeStdCm", [1], "The length of this list is 1 and that of swhM is 3"],
    ["retracking.lastGate", 4, "4 is not allowed: it must be above the first gate"],
  ])("%s, case %#", (path, value, message) => {
    expect(problems(BUDGET, { [path]: value })).toEqual(one(`${path}: ${message}`));
  });

  test("for a link budget past 60 dB", () => {
    expect(problems(BUDGET, { "linkBudget.antennaGainDb": 70 })).toEqual(one("linkBudget: q0 = −1.6"));
  });

  test("for every problem at once, from the top of the project", () => {
    const scenarios = [edited(PLAIN, { "instrument.pulses": 0, "sampling.samples": 4096 })];
    expect(() => checkProject({ ...JSON.parse(text), scenarios })).toThrow(
      /^scenarios\[0\]\.instrument\.pulses: 0 .*\nscenarios\[0\]\.sampling\.samples: 4096 .* 2048\.$/,
    );
  });

  test("for two scenarios with one id", () => {
    expect(() => checkProject(JSON.parse(text.replace('"id": "level"', '"id": "budget"')))).toThrow(
      'scenarios[1].id: "budget" is a duplicate',
    );
  });
});

describe("a misspelling is one problem, with a suggestion", () => {
  test.each([
    ["instrument", "altitudeKm", "altitude"],
    ["instrument", "bandwidthMHz", "bandwithMhz"],
    ["instrument", "beamwidthDeg", "beam_width_deg"],
    ["sea", "sigmaZM", "sigmaZ"],
    ["sea.sigmaZM", "step", "setp"],
    ["waveforms[5]", "rollOff", "rolloff"],
  ])("%s.%s as %s", (parent, key, typed) => {
    expect(problems(BUDGET, { [`${parent}.${key}`]: undefined, [`${parent}.${typed}`]: 1 })).toEqual([
      `${parent}.${typed}: There is no such field. Did you mean "${key}"?`,
    ]);
  });

  test.each([
    ["waveforms[0].kind", "LFM", "lfm"],
    ["waveforms[1].kind", "mks", "msk"],
    ["waveforms[1]", { id: "msk", knid: "msk" }, "kind"],
    ["unknowns[2]", "sigma", "sigma0"],
  ])("%s as %s", (path, typed, meant) =>
    expect(problems(BUDGET, { [path]: typed })).toEqual(one(`Did you mean "${meant}"?`)),
  );

  test("or with the fields that exist, where none is near", () => {
    expect(problems(PLAIN, { "sea.wind": 5 })).toEqual([
      "sea.wind: There is no such field. The fields here are sigmaZM, sigma0Db and verticalSpeedMps.",
    ]);
  });
});
