import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { runJobHere } from "../../../../src-core/analyses/job.ts";
import { checkProject } from "../../../../src-core/scenario/check.ts";
import { EXAMPLES } from "../../../../src-core/scenario/project/examples.ts";
import type { Project, Scenario } from "../../../../src-core/scenario/types.ts";
import { projectText } from "../../../../src-core/scenario/project/write.ts";
import { computeReport, type Reported } from "../../../../src-core/report/compute.ts";
import { applyPreset } from "../../../../src-core/scenario/apply-preset.ts";
import { PRESETS } from "../../../../src-core/scenario/presets.ts";
import type { ReportOptions } from "../../../../src-core/report/options.ts";
import { ALL_SECTIONS } from "../../../../src-core/report/sections.ts";
import { plainResult } from "../../../../src-core/analyses/compare/present/export.ts";
import * as results from "../../../../src-core/analyses/compare/present/results-section.ts";
import { reportHtml } from "../../../../src-core/report/report.ts";

const OPTIONS: ReportOptions = {
  paper: "A4",
  sections: ALL_SECTIONS,
  date: "1 May 2030",
  version: "9.8.7",
  fontFaces: "",
};
const ENTITIES = { lt: "<", gt: ">", quot: '"', amp: "&" };

const small: Scenario = {
  ...EXAMPLES[0].project.scenarios[0],
  sampling: { oversampling: 2, samples: 32, delayOffsets: 1 },
  sea: { sigmaZM: [0, 0.25, 2] },
  q0Db: { from: -60, to: -20, step: 10 },
};

const projectOf = (scenarios: Scenario[], rest: Partial<Project> = {}) =>
  checkProject({ format: "echobound-project", version: 1, name: "A study", ...rest, scenarios });

const htmlOf = async (project: Project, options = OPTIONS) =>
  reportHtml(project, await computeReport(project, options.sections, runJobHere), options);

/** The words that a reader sees, with "|" after each table cell. */
const textOf = (html: string) =>
  html
    .replace(/<style>.*?<\/style>|<desc>.*?<\/desc>/gs, "")
    .replace(/<\/t[dh]>/g, "|")
    .replace(/<[^>]*>/g, "")
    .replace(/&(\w+);/g, (_, name) => ENTITIES[name]);

const frontOf = (html: string) => /<section class="front">.*?<\/section>/s.exec(html)[0];
const numbersOf = (html: string, kind: string) =>
  [...html.matchAll(new RegExp(`<b>${kind} (\\d+)\\.`, "g"))].map(([, number]) => Number(number));

describe("a report of one scenario", () => {
  const project = projectOf([{ ...small, notes: "Check the amplifier." }]);
  let all: Reported[];
  let html: string;
  beforeAll(async () => {
    all = await computeReport(project, ALL_SECTIONS, runJobHere);
    html = reportHtml(project, all, OPTIONS);
  });

  test("has a first page that stands alone", () => {
    const { verdict, operatingPoint, warnings } = plainResult(all[0].result);
    const text = textOf(frontOf(html));
    for (const part of ["A study", "1 May 2030", verdict.headline, "Figure 1."]) expect(text).toContain(part);
    expect(text).toMatch(/RequirementNone set.*Recommendation.*Margin.*CaveatsOnly a bound/s);
    expect(warnings).not.toEqual([]);
    for (const { message } of warnings) expect(text).toContain(message);
    expect(textOf(html)).toContain(`MSK|${operatingPoint.rows[1].rangeStdCm.toPrecision(3)}|`);
  });

  test("writes every caption out in words", () => {
    expect(html).not.toContain("[object");
    expect(textOf(html)).toMatch(/\. The wave-height axis is stretched/);
  });

  test("names the instrument under its title", () => {
    expect(textOf(frontOf(html))).toContain(
      "Altitude 1000 km, bandwidth 320 MHz, beamwidth 1.2°, 100 pulses",
    );
  });

  test("keeps every finding, warning and assumption, whatever is left out", () => {
    const { verdict, warnings } = plainResult(all[0].result);
    const text = textOf(reportHtml(project, all, { ...OPTIONS, sections: [] }));
    for (const { text: finding } of verdict.findings) expect(text).toContain(finding);
    for (const { message } of warnings) expect(text).toContain(message);
    expect(text).toContain("Changed from the preset: samples and leading edge.");
    expect(text).not.toMatch(/Check the amplifier|Break-even|Figure 2|Fisher|Sample spacing/);
    expect(textOf(html)).toMatch(/Check the amplifier.*Sample spacing.*Break-even.*Fisher.*Zhesterev/s);
  });

  test("ends with the version and the hash of the saved project", () => {
    const hash = createHash("sha256").update(projectText(project)).digest("hex");
    expect(textOf(html)).toContain(`Echobound 9.8.7 on 1 May 2030.SHA-256 of the inputs: ${hash}`);
  });

  test("needs no other file, and has vector figures and typeset formulas", () => {
    expect(html).toContain("default-src 'none'");
    expect(html).not.toMatch(/<(script|img|image|link|canvas)|href=|src=|@import|url\((?!#)/);
    expect(html).toContain("<mfrac>");
    expect(html.match(/<figure><svg/g)).toHaveLength(6);
  });

  test("sets its paper", () => {
    expect(html).toContain("size: A4");
    expect(reportHtml(project, all, { ...OPTIONS, paper: "Letter" })).toContain("size: Letter");
  });
});

test("every feature of a scenario is reported, and scenarios stand side by side", async () => {
  const project = JSON.parse(readFileSync("test/fixtures/projects/every-field.v1.echobound", "utf8"));
  const [budget] = project.scenarios;
  budget.waveforms = [budget.waveforms[1], budget.waveforms[7]];
  budget.sampling = { oversampling: 1, samples: 40, delayOffsets: 1 };
  budget.simulation.trials = 3;
  const progress = [];
  const all = await computeReport(checkProject(project), ALL_SECTIONS, runJobHere, (done) =>
    progress.push(done),
  );
  const html = reportHtml(project, all, OPTIONS);
  const text = textOf(html);
  const { rows, q0Db } = all[0].result.operatingPoint;
  for (const part of [
    "Altitude|1336 km|1000 km|",
    "Peak power|7 W|–|",
    `Signal level q0|||−${(-q0Db).toFixed(2)}|`,
    "A noise temperature of 600 K is assumed.",
    "Imported chip, 13 points, scaled to the band|320.0|1.00%|1.50|",
    `${rows[0].swhStdCm.toPrecision(3)}|${rows[0].sigma0StdDb.toPrecision(3)}|${rows[0].retrackerRangeStdCm.ls3.toPrecision(3)}|`,
    "Not measured: they only fill the fields.",
    "3 trials, seed 7.",
  ]) {
    expect(text).toContain(part);
  }
  expect(html).not.toMatch(/NaN|undefined|Infinity|\[object/);
  for (const numbers of [numbersOf(html, "Figure"), numbersOf(html, "Table")]) {
    expect(numbers).toEqual(Array.from(numbers, (_, i) => i + 1));
  }
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBeCloseTo(1);
});

describe("a report of three scenarios on a calm sea", async () => {
  const at = (name: string, q0Db: number): Scenario => ({
    ...small,
    id: name,
    name,
    sampling: { oversampling: 2, samples: 128 },
    sea: { sigmaZM: [0] },
    operatingPoint: { q0Db, sigmaZM: 0 },
  });
  const project = projectOf([at("Strong", -30), at("Weak", -50), at("Middling", -40)]);
  const html = await htmlOf(project, { ...OPTIONS, sections: ["comparison"] });

  test("recommends one on the first page, ranks them, and gives each its own headline later", () => {
    expect(textOf(frontOf(html))).toMatch(
      /RecommendationStrongWith MSK.*Margin10.0 dBof signal over Middling/s,
    );
    expect(textOf(html)).toMatch(/Strong\|MSK\|0.518.*Middling\|MSK\|0.883.*Weak\|LFM\|1.70/s);
    expect(textOf(html)).toMatch(/StrongMSK wins at.*WeakLFM wins at.*MiddlingMSK wins at/s);
  });

  // The bounds and gains are those of test/fixtures/reference/paper.expected.json.
  test("sets them side by side, each with its echo SNR and its winner in bold", () => {
    const text = textOf(html.replace(/<\/?b>/g, "*"));
    expect(text).toContain("Operating echo SNR|31.7 dB|11.7 dB|21.7 dB|");
    expect(text).toContain("LFM|0.640 cm|*1.70 cm*|0.934 cm|");
    expect(text).toContain("MSK|*0.518 cm (+7.52 dB)*|1.81 cm (−0.82 dB)|*0.883 cm (+1.26 dB)*|");
  });
});

test.each([
  [["delay"], "the wave height, the backscatter, the antenna’s"],
  [["delay", "swh"], "the backscatter, the antenna’s"],
  [["delay", "sigma0"], "the wave height, the antenna’s"],
  [["delay", "swh", "sigma0"], "the antenna’s"],
])("with %j unknown, the bound is said to know the rest", async (unknowns, known) => {
  const project = projectOf([{ ...small, sea: { sigmaZM: [0.25] }, unknowns }]);
  expect(textOf(await htmlOf(project, { ...OPTIONS, sections: [] }))).toContain(`The bound takes ${known}`);
});

test("the table by sea has the study's own numbers", async () => {
  const project = projectOf([{ ...small, operatingPoint: { q0Db: -30, sigmaZM: 0.1 } }]);
  const [studied] = await computeReport(project, [], runJobHere);
  const { bySea } = await results.compute(studied, runJobHere);
  const rows = studied.result.rows.filter(({ q0Db }) => q0Db === -30);
  expect(bySea.flat()).toEqual(rows.toSorted((a, b) => a.sigmaZM - b.sigmaZM));
});

test("what cannot be identified is a dash", async () => {
  const html = await htmlOf(
    projectOf([
      { ...small, sea: { sigmaZM: [0] }, q0Db: [-35], operatingPoint: {}, unknowns: ["delay", "swh"] },
    ]),
  );
  expect(textOf(html)).toMatch(/LFM\|[\d.]+\|[\d.]+\|0\.00\|–\|/);
  expect(html).not.toMatch(/NaN|undefined|Infinity|null/);
});

test.each(['<img src=x onerror="alert(1)">', '</style></title><script>"\\', "=1+1 & $& Высотомер σ₀"])(
  "a user's %s stays text",
  async (text) => {
    const scenario = {
      ...small,
      name: text,
      notes: text,
      waveforms: [{ id: text, kind: "msk" as const, label: text }],
      measuredNoise: { label: text, credit: text, swhM: [1], rangeStdCm: [5] },
    };
    const html = await htmlOf(projectOf([scenario, { ...scenario, id: text }], { name: text, notes: text }));
    expect(html).not.toMatch(/<img|<script/);
    expect(html.match(/<\/style>/g)).toHaveLength(2);
    for (const element of [/<h1.*?<\/h1>/, /<p class="notes">.*?<\/p>/, /<span class="waveform">.*?<\/td>/]) {
      expect(textOf(element.exec(html)[0])).toContain(text);
    }
    const footer = /@bottom-left { content: "(.*?)";/.exec(html)[1];
    expect(footer.replace(/\\(\w+) /g, (_, code) => String.fromCodePoint(parseInt(code, 16)))).toBe(text);
  },
);

test("a preset's assumption is given only while the scenario keeps the value that it is about", async () => {
  const [saral, jason] = ["saral", "jason"].map((id) =>
    applyPreset(
      { ...small, sea: { sigmaZM: [0.25] }, waveforms: small.waveforms.slice(0, 1) },
      PRESETS.find((preset) => preset.id === id),
    ),
  );
  // The pulses' correlation is slow, and no assumption is about it.
  const read = async ({ instrument: { correlatedPulses, ...instrument }, ...rest }: Scenario) =>
    textOf(await htmlOf(projectOf([{ ...rest, instrument }]), { ...OPTIONS, sections: ["inputs"] }));
  expect(await read(saral)).toMatch(/no link budget.*taken as 11 dB/s);
  const budgeted = await read({
    ...saral,
    operatingPoint: {},
    linkBudget: jason.linkBudget,
    sea: { ...saral.sea, sigma0Db: 9 },
  });
  expect(budgeted).toMatch(/Link budget.*pulse rate of 3840 Hz is derived/s);
  expect(budgeted).not.toMatch(/no link budget|taken as 11 dB/);
  const lossy = await read({ ...jason, linkBudget: { ...jason.linkBudget, lossesDb: 5 } });
  expect(lossy).toContain("600 K is assumed");
  expect(lossy).not.toContain("Losses of 3 dB");
  expect(await read({ ...jason, linkBudget: undefined })).not.toMatch(/600 K|gain of 42 dB/);
});
