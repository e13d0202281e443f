import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SCENARIO_FIELDS } from "../../../../../src-core/scenario/field-list.ts";
import { InputError } from "../../../../../src-core/text/input-error.ts";
import { checkProject } from "../../../../../src-core/scenario/check.ts";
import { EXAMPLES } from "../../../../../src-core/scenario/project/examples.ts";
import { newProject } from "../../../../../src-core/scenario/project/new.ts";
import { parseJson } from "../../../../../src-core/scenario/project/json.ts";
import { MAX_FILE_BYTES } from "../../../../../src-core/scenario/limits.ts";
import { readProject } from "../../../../../src-core/scenario/project/read.ts";
import { projectText } from "../../../../../src-core/scenario/project/write.ts";
import { WAVEFORM_KINDS } from "../../../../../src-core/waveforms/kinds.ts";

const saved = readFileSync("test/fixtures/projects/every-field.v1.echobound", "utf8");
const read = (text: string) => readProject(Buffer.from(text));

describe("a saved project", () => {
  test("of version 1 is read without loss and written back unchanged", () => {
    expect(read(saved)).toEqual(JSON.parse(saved));
    expect(projectText(read(saved))).toBe(saved);
  });

  test.each(readdirSync("test/fixtures/projects").filter((name) => name.includes(".v1.")))(
    "%s opens whole",
    (name) => {
      const text = readFileSync(`test/fixtures/projects/${name}`, "utf8");
      expect(JSON.parse(projectText(read(text)))).toEqual(JSON.parse(text));
    },
  );

  // A new field needs a new fixture, since a file that users have saved is never edited.
  test("with each declared field is among the fixtures", () => {
    const fixtures = readdirSync("test/fixtures/projects").map((name) =>
      readFileSync(`test/fixtures/projects/${name}`, "utf8"),
    );
    const kindKeys = Object.values(WAVEFORM_KINDS).flatMap(({ fields }) => Object.keys(fields));
    for (const key of [...SCENARIO_FIELDS.map(({ key }) => key), ...kindKeys]) {
      expect(fixtures.join()).toContain(`"${key}":`);
    }
  });

  test.each(["paper", "geometries", "instruments", "waveforms"])("reference %s is valid", (name) => {
    const text = readFileSync(`test/fixtures/reference/${name}.echobound`, "utf8");
    expect(read(text)).toEqual(JSON.parse(text));
  });

  test("has the same text whatever the order of its keys", () => {
    const reversed = JSON.parse(saved, (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    );
    expect(projectText(reversed)).toBe(saved);
  });

  test("changes by one line when one number of a column changes", () => {
    const project = JSON.parse(saved);
    project.scenarios[0].waveforms[7].amplitude[1] = 0.258819045102521;
    const lines = saved.split("\n");
    expect(
      projectText(project)
        .split("\n")
        .filter((line, i) => line !== lines[i]),
    ).toHaveLength(1);
  });

  test("keeps any text and any number exactly", () => {
    const notes = fc.string({ unit: "binary" });
    const altitudes = fc.double({ min: 100, max: 40_000, noNaN: true });
    const survives = fc.property(notes, altitudes, (notes, altitudeKm) => {
      const project = { ...newProject(), notes };
      project.scenarios[0].instrument.altitudeKm = altitudeKm;
      expect(read(projectText(project))).toEqual(project);
    });
    fc.assert(survives, { seed: 1 });
  });

  test.each([
    ["a byte-order mark", Buffer.from(`\ufeff${saved}`)],
    ["CRLF", Buffer.from(saved.replaceAll("\n", "\r\n"))],
    ["UTF-16LE", Buffer.from(`\ufeff${saved}`, "utf16le")],
    ["UTF-16BE without a mark", Buffer.from(saved, "utf16le").swap16()],
  ])("reads the same with %s", (_, bytes) => expect(readProject(bytes)).toEqual(JSON.parse(saved)));

  test("is never written in a state that could not be read", () => {
    expect(() => projectText({ ...newProject(), scenarios: [] })).toThrow(InputError);
  });
});

describe("a damaged file", () => {
  test.each([
    [" \n", "The file is empty"],
    ["[1, 2]", "not an Echobound project"],
    ['{ "name": "a package" }', "not an Echobound project"],
    ["swh;noise", 'Line 1, column 1: Not valid JSON: expected a value, but found "swh;noise"'],
    ['{\n  "a": 1,\n}', "Line 2, column 9: Not valid JSON: no comma may stand before }"],
    ['{\n  "a": 1\n  "b": 2 }', "Line 3, column 3: Not valid JSON: expected a comma or }"],
    ['{\n  "a": 1,\n  "\\u0061": 2 }', 'Line 3, column 3: The field "a" is given twice'],
    ['{ "a": 1,2 }', "with a decimal point"],
    ['{ "a": −35 }', "plain hyphen"],
    ["{ // why\n}", "no comments"],
    ["{ 'a': 1 }", "straight double quotes"],
    ['{ "path": "C:\\data" }', "backslash"],
    [saved.slice(0, 400), "cut short"],
    ["[".repeat(100_000), "nested too deeply"],
    [saved.replace('"version": 1', '"version": 2, "future": true'), "a newer Echobound saved it"],
  ])("%# is refused with its cause", (text, cause) => {
    expect(() => read(text)).toThrow(InputError);
    expect(() => read(text)).toThrow(cause);
  });

  test("or one in a code page, is not guessed at", () => {
    const bytes = Buffer.from(projectText({ ...newProject(), name: "Höhe" }), "latin1");
    expect(() => readProject(bytes)).toThrow("Line 4: The text is not in UTF-8");
  });

  test("of over 20 MB is refused", () => {
    expect(() => readProject(new Uint8Array(MAX_FILE_BYTES + 1))).toThrow("limit for a project is 20 MB");
  });

  test("gives a project or an InputError, whatever character is changed", () => {
    const edits = fc.tuple(
      fc.nat(saved.length),
      fc.nat(3),
      fc.constantFrom(...'{}[]",:\\-.e0 \n', "", "null"),
    );
    const isHandled = fc.property(edits, ([at, cut, put]) => {
      try {
        read(saved.slice(0, at) + put + saved.slice(at + cut));
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
        expect(error.message).not.toMatch(/NaN|undefined|Invalid input/);
      }
    });
    fc.assert(isHandled, { seed: 1, numRuns: 500 });
  });

  test("is never seen in valid JSON", () => {
    fc.assert(
      fc.property(
        fc.json({ stringUnit: "binary" }),
        (text) => void expect(parseJson(text)).toEqual(JSON.parse(text)),
      ),
      { seed: 1 },
    );
  });
});

describe("the examples", () => {
  // After changing an example, `npx vitest run test/unit/core/scenario --update` writes its file.
  test.each(EXAMPLES)("$id is the file in examples/", async ({ id, project }) => {
    await expect(projectText(project)).toMatchFileSnapshot(`../../../../../examples/${id}.echobound`);
  });

  test("are all that examples/ holds", () => {
    const files = readdirSync("examples").filter((name) => name.endsWith(".echobound"));
    expect(files.sort()).toEqual(EXAMPLES.map(({ id }) => `${id}.echobound`).sort());
  });

  test("begin with the paper's study in a window that holds its roughest sea", () => {
    const [reference] = JSON.parse(readFileSync("test/fixtures/reference/paper.echobound", "utf8")).scenarios;
    reference.sampling.samples = 192;
    expect(EXAMPLES[0].project.scenarios).toMatchObject([
      { ...reference, operatingPoint: { q0Db: -35, sigmaZM: 0.25 } },
    ]);
  });

  test("a new project is valid", () => expect(checkProject(newProject())).toEqual(newProject()));
});
