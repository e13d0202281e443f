import { readFileSync } from "node:fs";
import { format } from "prettier";
import { expect, test } from "vitest";
import { simulationKey } from "../../../../src-core/analyses/simulate/compute/settings.ts";
import { parametersOf } from "../../../../src-core/analyses/sweep/compute/parameters.ts";
import { placeOf, SCENARIO_FIELDS } from "../../../../src-core/scenario/field-list.ts";
import { MASK } from "../../../../src-core/scenario/fields/optimise.ts";
import { PROJECT, SCENARIO } from "../../../../src-core/scenario/fields/scenario.ts";
import { inputGroups } from "../../../../src-core/scenario/inputs.ts";
import { formatCount, formatShort } from "../../../../src-core/text/format.ts";
import { WAVEFORM_KINDS } from "../../../../src-core/waveforms/kinds.ts";

const PAGE = "docs/project-format.md";
const [scenario] = JSON.parse(
  readFileSync("test/fixtures/projects/every-field.v1.echobound", "utf8"),
).scenarios;

const code = (text) => `\`${text}\``;
const figure = (value) =>
  Number.isInteger(value) && Math.abs(value) < 1e12
    ? formatCount(value)
    : formatShort(value).replace(/0{15}$/, "e15");
const between = (low, high) => `${figure(low)} to ${figure(high)}`;
const ids = ({ options }) => Object.keys(options).map(code).join(", ");

const ALLOWED = {
  number: ({ min, max, whole }) => between(min, max) + (whole ? ", whole" : ""),
  axis: ({ min, max }) => `an axis, ${between(min, max)}`,
  column: ({ min, max, count }) => `${between(...count)} numbers, ${between(min, max)}`,
  text: () => "text",
  flag: () => "`true`, `false`",
  choice: ids,
  choices: (field) => `any of ${ids(field)}`,
  constant: ({ value }) => code(value),
  list: ({ count }) => between(...count),
};

/** The retrackers are explained once, where a scenario lists them. */
function meaning({ name, help, options = {}, type }) {
  const isRepeated = type === "choice" && "ls3" in options;
  const each = Object.entries(options).filter(([, option]) => option.help && !isRepeated);
  return [`${name}. ${help}`, ...each.map(([id, option]) => `${code(id)}: ${option.help}`)].join(" ");
}

function rowOf([key, field]) {
  const fallback = "default" in field ? code(JSON.stringify(field.default)) : field.absent;
  return [
    fallback ? code(key) : `**${code(key)}**`,
    ALLOWED[field.type](field) + (fallback && fallback !== "none" ? ` (${fallback})` : ""),
    meaning(field),
  ];
}

const table = (headings, rows) =>
  [headings, headings.map(() => "-"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

function tableOf(name) {
  const kinds = Object.entries(WAVEFORM_KINDS);
  if (name === "kinds") {
    const rows = kinds.map(([kind, { description, fields }]) => [
      code(kind),
      description,
      Object.keys(fields).map(code).join(", "),
    ]);
    return table(["`kind`", "Waveform", "Fields"], rows);
  }
  const waveforms = Object.assign({}, ...kinds.map(([, { fields }]) => fields));
  const fields =
    { project: PROJECT, scenario: SCENARIO, waveforms, mask: MASK }[name] ??
    (SCENARIO[name].item ?? SCENARIO[name]).fields;
  // A group has a section of its own.
  const plain = Object.entries(fields).filter(([, { type }]) => type !== "group");
  return table(["Field", "Allowed", "Meaning"], plain.map(rowOf));
}

// After changing a field, `npx vitest run test/unit/core/scenario --update` writes the tables.
test("the reference page has a table of each group's fields, as they are declared", async () => {
  const page = readFileSync(PAGE, "utf8").replace(
    /(<!-- fields: (\w+) -->).*?(<!-- end -->)/gs,
    (_, start, name, end) => [start, tableOf(name), end].join("\n\n"),
  );
  // Only the program writes `result`.
  for (const { key, type } of SCENARIO_FIELDS)
    if (type === "group" && key !== "result") expect(page).toContain(`<!-- fields: ${key} -->`);
  await expect(
    await format(page, { parser: "markdown", embeddedLanguageFormatting: "off" }),
  ).toMatchFileSnapshot(`../../../../${PAGE}`);
});

test("every number, switch and choice has a place in the window", () => {
  const plain = SCENARIO_FIELDS.filter(({ type }) => ["number", "flag", "choice", "choices"].includes(type));
  expect(plain.filter(({ place }) => !place)).toEqual([]);
});

test.each([
  ["instrument.altitudeKm", "Instrument"],
  ["instrument.mispointingDeg", "Antenna and receiver"],
  ["instrument.carrierGHz", "Carrier and pulse train"],
  ["waveforms.2.rollOff", "Waveforms"],
  ["sea.sigmaZM.step", "Sea"],
  ["simulation.q0Db.3", "Simulation"],
  ["id", undefined],
])("a problem of %s is in %s", (path, place) => expect(placeOf(path)).toBe(place));

test("no two parameters of a sweep share an id, and no two inputs a label", () => {
  const swept = parametersOf(scenario).map(({ id }) => id);
  const labels = inputGroups(scenario).flatMap(([, inputs]) => inputs.map(([label]) => label));
  expect([...new Set(swept)]).toEqual(swept);
  expect([...new Set(labels)]).toEqual(labels);
});

test("a simulation's key takes in a field that it was never told of, but not the order of keys", () => {
  const key = simulationKey(scenario);
  expect(simulationKey({ ...scenario, added: 1 })).not.toBe(key);
  expect(simulationKey({ ...scenario, sea: { ...scenario.sea, added: 1 } })).not.toBe(key);
  expect(simulationKey(Object.fromEntries(Object.entries(scenario).reverse()))).toBe(key);
});
