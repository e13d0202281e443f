import fc from "fast-check";
import { expect, test } from "vitest";
import { checkScenario } from "../../../../src-core/scenario/check.ts";
import { paperScenario } from "../../../../src-core/scenario/project/examples/paper.ts";
import { axisValues } from "../../../../src-core/scenario/axis.ts";
import { operatingPointOf } from "../../../../src-core/scenario/operating-point.ts";
import { nudged, readNumber } from "../../../../src-renderer/controls/number-entry.ts";
import {
  asRange,
  directionProblem,
  listText,
  readList,
  spanText,
} from "../../../../src-renderer/editor/axis-forms.ts";
import { addLinkBudget, removeLinkBudget } from "../../../../src-renderer/editor/link-budget-switch.ts";
import { levelScale, seaScale } from "../../../../src-renderer/editor/scales.ts";
import {
  addWaveform,
  BUILT_IN_KINDS,
  changeKind,
  startingShape,
} from "../../../../src-renderer/editor/waveform-edits.ts";

test.each([
  ["99", { unit: "km", min: 100, max: 40000 }, "Must be from 100 to 40000 km."],
  ["-1", { unit: "°", min: 0 }, "Must be 0° or more."],
  ["2,5", { integer: true }, "Must be a whole number."],
])("%s is refused with the reason", (text, rules, problem) => {
  expect(readNumber(text, rules)).toEqual({ problem });
});

test.each([
  ["1000", 1, {}, "1100"],
  ["1,2", -1, {}, "1.1"],
  ["128", 10, { integer: true }, "138"],
  ["9.95", 1, { max: 10 }, "10"],
  ["abc", 1, {}, "abc"],
])("an arrow key moves %s by %d", (text, steps, rules, expected) => {
  expect(nudged(text, steps, rules)).toBe(expected);
});

test("wave height is four times σz, and its limit is told in wave height", () => {
  expect(readList("0; 2; 8", seaScale("swh"), [])).toEqual({ value: [0, 0.5, 2] });
  expect(readList("2; 81", seaScale("swh"), []).problem).toBe("81 is not allowed. Must be from 0 to 80 m.");
  expect(readList("2; 2", seaScale("swh"), []).problem).toMatch(/listed twice/);
});

test("the span of an axis is told in the measure on show", () => {
  expect(spanText([4, 0.25], seaScale("swh"))).toBe("SWH 1 to 16 m");
  expect(spanText([-60, -20], levelScale("echoSnr", paperScenario))).toBe("echo SNR 1.68 to 41.68 dB");
});

test("a range that runs the wrong way is told in the measure on show", () => {
  const problem = (from, to, step) => directionProblem({ from, to, step }, seaScale("swh"));
  expect(problem(2, 1, 0.25)).toBe("Steps of 1 do not lead from 8 to 4 m.");
  expect(problem(2, 1, -0.25)).toBeUndefined();
});

test("editing a list of echo SNRs leaves the other levels exactly as they were", () => {
  const scale = levelScale("echoSnr", paperScenario);
  const text = listText([-60, -35], scale);
  expect(text).toBe("1.68; 26.68");
  const { value } = readList(`${text}; 30`, scale, [-60, -35]);
  expect(value).toEqual([-60, -35, expect.closeTo(30 - 61.68, 2)]);
});

test("every echo SNR that a field accepts is one that a scenario may have", () => {
  const property = fc.property(fc.integer({ min: 100, max: 40000 }), (altitudeKm) => {
    const scenario = { ...paperScenario, instrument: { ...paperScenario.instrument, altitudeKm } };
    const { store, min, max } = levelScale("echoSnr", scenario);
    checkScenario({ ...scenario, q0Db: [store(min), store(max)] });
  });
  fc.assert(property, { seed: 1 });
});

test("a list that becomes a range keeps its ends and its length", () => {
  const lists = fc.uniqueArray(fc.integer({ min: -600, max: 600 }), { minLength: 1, maxLength: 30 });
  const property = fc.property(lists, (tenths) => {
    const list = tenths.map((value) => value / 10);
    const values = axisValues(asRange(list));
    expect(values).toHaveLength(list.length);
    expect(values[0]).toBe(Math.min(...list));
    expect(values.at(-1)).toBeCloseTo(Math.max(...list), 9);
  });
  fc.assert(property, { seed: 1 });
});

test("switching the link budget on and off keeps the operating point", () => {
  const scenario = structuredClone(paperScenario);
  addLinkBudget(scenario);
  const { q0Db } = operatingPointOf(checkScenario(scenario));
  expect(Math.abs(q0Db - operatingPointOf(paperScenario).q0Db)).toBeLessThan(0.25);
  removeLinkBudget(scenario, q0Db);
  expect(operatingPointOf(checkScenario(scenario)).q0Db).toBeCloseTo(q0Db, 3);
});

test("every kind can be added, and ids stay distinct and true to the kind", () => {
  const scenario = structuredClone(paperScenario);
  for (const kind of BUILT_IN_KINDS) addWaveform(scenario.waveforms, startingShape(kind));
  scenario.waveforms[1].id = "mine";
  changeKind(scenario.waveforms, 0, "rrc");
  changeKind(scenario.waveforms, 1, "bpsk");
  const ids = checkScenario(scenario).waveforms.map(({ id }) => id);
  expect(ids).toEqual(["rrc-2", "mine", "lfm-2", "msk-2", "chirp", "gmsk", "rrc", "bpsk", "gaussian"]);
});
