import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { InputError } from "../../../../../src-core/text/input-error.ts";
import { unitInName } from "../../../../../src-core/text/tables/header-unit.ts";
import { raggedProblem, readTable, valueAt } from "../../../../../src-core/text/tables/table.ts";
import { decodeText } from "../../../../../src-core/text/decode.ts";

/** Each row as its numbers, with a problem in the place of what cannot be read. */
function read(text) {
  const table = readTable(text);
  return table.rows.map(
    (row) => raggedProblem(table, row) ?? table.columns.map((column) => valueAt(table, row, column)),
  );
}

const names = (text) => readTable(text).columns.map(({ name }) => name);

const VALUES = [
  [0, -0.5],
  [1.25, 1],
  [2.5, 1.375],
];

describe("a table reads the same", () => {
  it.each([
    ["as plain CSV", "t,a\n0,-0.5\n1.25,1\n2.5,1.375\n"],
    ["with no header", "0,-0.5\n1.25,1\n2.5,1.375"],
    ["with semicolons and decimal commas", "t;a\n0;-0,5\n1,25;1\n2,5;1,375\n"],
    ["with tabs and decimal commas", "0\t-0,5\n1,25\t1\n2,5\t1,375\n"],
    ["with spaces and decimal commas", "  0   -0,5\n1,25   1\n 2,5   1,375\n"],
    ["with tabs and spaces mixed", "0\t\t-0.5\n1.25 \t1\n2.5 1.375\n"],
    ["with spaces after commas", "t, a\n0, -0.5\n1.25, 1\n2.5, 1.375\n"],
    ["with quoted decimal commas", '"t","a"\n"0","-0,5"\n"1,25", "1"\n"2,5","1,375"\n'],
    ["under a title", "sep=;\nChip 7, measured on 12.03.2024\nPoints;3\n\nt;a\n0;-0,5\n1,25;1\n2,5;1,375\n"],
    ["under a title with no header", "Half sine, 3 points\n0,-0.5\n1.25,1\n2.5,1.375\n"],
    ["with comments", "# 1,2\n% 3,4\n0,-0.5 # start\n// 5,6\n1.25,1\n2.5,1.375\n"],
    ["with blank lines and empty rows", "\n\nt;a\n;\n0;-0.5\n \n1.25;1\n;;\n2.5;1.375\n\n"],
    ["with empty columns around it", ",t,a,,\n,0,-0.5,,\n,1.25,1,,\n,2.5,1.375,,\n"],
    ["with a column of words", 't,a,note\n0,-0.5,start\n1.25,1\n2.5,1.375,"two\nlines, 4"\n'],
    ["with a mark, CRLF and a footer", "\ufeff0,-0.5\r\n1.25,1\r\n2.5,1.375\r\nEND\r\n\x1a"],
    ["with dashes for units", "t,a\n-,-\n0,-0.5\n1.25,1\n2.5,1.375\n"],
    ["with its header repeated", "t,a\n0,-0.5\nt,a\n1.25,1\n2.5,1.375\n"],
    ["as Markdown", "| t | a |\n|---|--:|\n| 0 | -0.5 |\n| 1.25 | 1 |\n| 2.5 | 1.375 |\n"],
    ["with real minus signs and exponents", "+0.0E+00 −5e−1\n1.25D+00 1.\n.25e1 1375e-3\n"],
  ])("%s", (_, text) => {
    expect(read(text)).toEqual(VALUES);
  });

  it("in UTF-16 and Windows-1251", () => {
    const rows = "\r\n0;-0,5\r\n1,25;1\r\n2,5;1,375\r\n";
    const cyrillic = Buffer.concat([
      Buffer.from([0xc2, 0xf0, 0xe5, 0xec, 0xff, 0x3b, 0x55]),
      Buffer.from(rows),
    ]);
    for (const bytes of [cyrillic, Buffer.from(`\ufeffВремя;U${rows}`, "utf16le")]) {
      expect(read(decodeText(bytes))).toEqual(VALUES);
      expect(names(decodeText(bytes))).toEqual(["Время", "U"]);
    }
  });

  it("whatever its numbers, delimiter and decimal mark, unless it says which cell it cannot read", () => {
    const number = fc.oneof(
      fc.integer({ min: -9999, max: 9999 }),
      fc.integer().map((whole) => whole / 1000),
    );
    const rows = fc.array(fc.tuple(number, number, number), { minLength: 2, maxLength: 6 });
    const style = fc.constantFrom(",.", ";.", ";,", "\t.", "\t,", " .", " ,");
    const property = fc.property(rows, style, fc.boolean(), (values, [delimiter, mark], hasHeader) => {
      const lines = [...(hasHeader ? [["a", "b", "c"]] : []), ...values];
      const text = lines
        .map((row) => row.map((cell) => String(cell).replace(".", mark)).join(delimiter))
        .join("\n");
      const got = read(text);
      expect(got).toEqual(
        values.map((row, i) => row.map((value, j) => (/two ways/.test(got[i][j]) ? got[i][j] : value))),
      );
    });
    fc.assert(property, { seed: 5, numRuns: 500 });
  });
});

describe("headers", () => {
  it.each([
    ["# time_ns amplitude\n0 1\n1 2", ["time_ns", "amplitude"]],
    ["time (ns) level [dB]\n0 1\n1 2", ["time (ns)", "level [dB]"]],
    ["wave height   range noise\n0 1\n1 2", ["wave height", "range noise"]],
    ["Frequency;Level\nMHz;dBm\n0;1\n1;2", ["Frequency MHz", "Level dBm"]],
    ['"Time,\nns",U\n0,1\n1,2', ["Time, ns", "U"]],
    ["Chip 1, bench\nt,a\n0,1\n1,2", ["t", "a"]],
    ["A title\n0,1\n1,2", ["", ""]],
  ])("are found in %j", (text, expected) => {
    expect(names(text)).toEqual(expected);
  });

  it.each([
    ["time (us)", "time", "µs"],
    ["Время, нс", "time", "ns"],
    ["frequencyMHz", "frequency", "MHz"],
    ["rangeStdCm", "length", "cm"],
    ["range_rms_m", "length", "m"],
    ["s(t)", "time", undefined],
    ["rms", "time", undefined],
  ])("%s gives its unit", (name, quantity, unit) => {
    expect(unitInName(name, quantity)?.spellings[0]).toBe(unit);
  });
});

describe("nothing is misread", () => {
  it("takes one column of decimal commas as one column", () => {
    expect(read("amplitude\n0\n0,5\n0,75\n0,5\n0").flat()).toEqual([0, 0.5, 0.75, 0.5, 0]);
    expect(read("amplitude\n0,25\n0,5\n0,75").flat()).toEqual([0.25, 0.5, 0.75]);
  });

  it("reads groups of thousands where the table proves them", () => {
    expect(read("1.234,5;1.000\n2;3")[0]).toEqual([1234.5, 1000]);
    expect(read('"1,234,567","1,000"\n2,3')[0]).toEqual([1234567, 1000]);
    expect(read("1 234,5;1\u00a0000\n2;3")[0]).toEqual([1234.5, 1000]);
  });

  it.each([
    ["1;596\n2;6.671", /Line 2, column 2: "6.671" can be read in two ways/],
    ["0,5;1\n1.234;2", /Line 2, column 1: "1.234" can be read in two ways/],
    ["t,a\n\n0,1\n1,0x10\n2,1", /Line 4, column "a": "0x10" is not a number/],
    ["t,a\n0,1\n1,\n2,1", /Line 3, column "a": the cell is empty/],
    ["0,oops\n1,2\n2,1", /Line 1, column 2: "oops"/],
    ["0,1\n1,2\n2,oops", /Line 3, column 2/],
    ["0,1\n#N/A,2\n2,1", /Line 2, column 1/],
    ["0,1\n1,2,5\n2,1", /Line 2 has 3 cells, but the table has 2 columns/],
    ["0 1 5\n1 2\n2 1 5", /Line 2 has 2 cells/],
    ['0,1\n"1,2\n2,1\n3,1', /Line 2/],
  ])("names the line and the cause in %j", (text, message) => {
    expect(read(text).flat().join()).toMatch(message);
  });

  it.each([
    ["", /empty/],
    ["# only a comment\n", /empty/],
    ["time,amplitude\n", /No line holds a row of numbers/],
    ["t,a\n0,5,1,25\n1,5,2,75", /Line 1 names 2 columns, but the rows have 4/],
  ])("refuses %j", (text, message) => {
    expect(() => readTable(text)).toThrow(message);
  });

  it("fails on any text only with a message for the user", () => {
    const text = fc.string({ unit: fc.constantFrom(...'0123,;. \t\n\n"#-ea|'), maxLength: 40 });
    const property = fc.property(text, (value) => {
      try {
        expect(readTable(value).columns.length).toBeGreaterThan(0);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    });
    fc.assert(property, { seed: 5, numRuns: 3000 });
  });
});
