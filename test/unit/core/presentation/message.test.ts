import { expect, test } from "vitest";
import { bullets, tableBlocks, warningBlocks } from "../../../../src-core/presentation/block.ts";
import { h, tableHtml } from "../../../../src-core/presentation/html.ts";
import {
  list,
  name,
  plainText,
  plainWarning,
  quantity,
  say,
} from "../../../../src-core/presentation/message.ts";
import { brief, tabulate, transposed } from "../../../../src-core/presentation/table.ts";
import { terminalText } from "../../../../src-core/presentation/terminal.ts";

const label = "My <q0> 3 dB chip";
const sentence = say`${name(label)} needs ${quantity(0, "dB", "q0")}${false} on
  ${2} seas of low σz.`;

test("a message is the same text for every writer, and a user's words get no marks", () => {
  expect(plainText(structuredClone(sentence))).toBe(`${label} needs q0 = 0 dB on 2 seas of low σz.`);
  expect(h`${sentence}`.markup).toBe(
    '<i>My &lt;q0&gt; 3 dB chip</i> needs <span class="quantity">q<sub>0</sub> = 0 dB</span> on 2 seas of low σ<sub>z</sub>.',
  );
});

test("lists read as English", () => {
  const lists = [[], ["a"], ["a", "b"], ["a", "b", "c"]].map((items) => plainText(list(items, "or")));
  expect(lists).toEqual(["", "a", "a or b", "a, b or c"]);
});

test("the terminal never parts a number from its unit or its symbol", () => {
  const start = "x".repeat(90);
  expect(terminalText([{ message: say`${start} ${quantity(12.5, "km", "σz")}.` }])).toBe(
    `${start}\nσz = 12.5 km.\n`,
  );
});

test("what else a warning carries stays out of the results", () => {
  const warning = { code: "a-code", message: say`At σz.`, field: "sea" };
  expect(plainWarning(warning)).toEqual({ code: "a-code", message: "At σz." });
});

const table = {
  title: "Widths",
  ...tabulate(
    ["LFM", "MSK"],
    [
      { heading: "Name", words: true, cell: (item) => item },
      false,
      { heading: "Width (all)", unit: "MHz", cell: (_, i) => `${i + 1}.0` },
      { heading: "Note", optional: true, cell: () => "–" },
    ],
    (item) => ({ strong: item === "MSK" }),
  ),
};

test("one table serves the terminal, the report and a low place in the window", () => {
  const blocks = [
    ...bullets(["One.", "Two."]),
    ...tableBlocks(table),
    ...warningBlocks([{ code: "c", message: "Mind." }]),
  ];
  expect(terminalText(blocks).split("\n")).toEqual([
    ...["  - One.", "  - Two.", "", "Widths"],
    "  Name  Width (all)  Note",
    "                MHz",
    "  LFM           1.0     –",
    "  MSK           2.0     –",
    ...["", "Warnings", "  ! Mind. [c]", ""],
  ]);
  expect(tableHtml(table).markup).toMatch(/Width \(all\) <small>MHz<\/small>.*LFM.*<tr class="strong">.*MSK/);
  expect(transposed(brief(table)).rows.map(({ cells }) => cells.map(plainText))).toEqual([
    ["Width (all), MHz", "1.0", "2.0"],
  ]);
});
