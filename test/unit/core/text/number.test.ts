import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatShort } from "../../../../src-core/text/format.ts";
import { parseNumber, parseNumberList } from "../../../../src-core/text/number.ts";

describe("a typed number", () => {
  test.each([
    ["1,2", 1.2],
    ["1.2", 1.2],
    [".5", 0.5],
    [",5", 0.5],
    ["5.", 5],
    ["+5", 5],
    ["-0", 0],
    ["1e3", 1000],
    ["1,5E−3", 0.0015],
    ["2×10^3", 2000],
    ["1 000", 1000],
    ["1\u00a0000", 1000],
    ["1\u202f000,5", 1000.5],
    ["1’000", 1000],
    ["1,000.5", 1000.5],
    ["1.000,5", 1000.5],
    ["1,000,000", 1e6],
    ["0,125", 0.125],
    ["13.575", 13.575],
    ["1234,567", 1234.567],
    ["−35", -35],
    ["– 35", -35],
    [" \u200e12\n", 12],
  ])("%j is %d", (text, value) => expect(parseNumber(text)).toEqual({ value }));

  test.each([
    ["320 MHz", "MHz", 320],
    ["320mhz", "MHz", 320],
    ["0,32 GHz", "MHz", 320],
    ["320 МГц", "MHz", 320],
    ["1 336 000 m", "km", 1336],
    ["25 cm", "m", 0.25],
    ["1.2°", "°", 1.2],
    ["1.2 deg", "°", 1.2],
    ["−35 dB", "dB", -35],
    ["42 dBi", "dB", 42],
    ["0.105 ms", "µs", 105],
    ["105 us", "µs", 105],
    ["105 \u03bcs", "µs", 105],
    ["500 mW", "W", 0.5],
    ["2 MW", "W", 2e6],
    ["1.8 kHz", "Hz", 1800],
  ])("%j in %s is %d", (text, unit, value) => expect(parseNumber(text, unit)).toEqual({ value }));

  test.each([
    ["1,000", "km", "write 1000 or 1.000"],
    ["−13,575 GHz", "GHz", "write -13575 or -13.575"],
    ["3 km", "MHz", '"km" cannot be converted'],
    ["30 dBm", "dB", '"dBm" cannot be converted'],
    ["5 mw", "W", "cannot be converted"],
    ["5 m", "", "plain number"],
    ["", "", "Enter a number"],
    ["1e999", "", "too large"],
    ...["abc", "NaN", "Infinity", "0x10", "1.2.3", "1 2", "12,34,56", "1e", "--1", "1-2", "1/2", "."].map(
      (text) => [text, "", "not a number"],
    ),
  ])("%j in %j is refused", (text, unit, problem) =>
    expect(parseNumber(text, unit).problem).toContain(problem),
  );

  test("whatever a field shows is read back as it was", () => {
    const shown = fc
      .double({ min: -1e300, max: 1e300, noNaN: true })
      .map((value) => Number(value.toPrecision(12)) + 0);
    fc.assert(
      fc.property(shown, (value) => parseNumber(formatShort(value)).value === value),
      { seed: 1 },
    );
  });
});

describe("a typed list", () => {
  test.each([
    "0, 0.25, 1",
    "0,0.25,1",
    "0 0,25 1",
    "0, 0,25, 1",
    "0;0,25;1;",
    "0\n0.25\n1\n",
    "0,\n0.25,\n1",
    "0 m, 25 cm, 1 m",
  ])("%j", (text) => expect(parseNumberList(text, "m")).toEqual({ value: [0, 0.25, 1] }));

  test("commas that cannot be decimal marks divide it", () => {
    expect(parseNumberList("−60,−50").value).toEqual([-60, -50]);
    expect(parseNumberList("0,1,2,4").value).toEqual([0, 1, 2, 4]);
    expect(parseNumberList("1,5").value).toEqual([1.5]);
  });

  test.each([
    ["1 000", "semicolons"],
    ["1,250", "two ways"],
    ["1, x", "not a number"],
    [" ", "Enter"],
  ])("%j is refused", (text, problem) => expect(parseNumberList(text).problem).toContain(problem));
});
