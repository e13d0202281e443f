/** Puts the parts of a report in order, as one page of HTML that needs nothing else. */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { scenarioName } from "../scenario/name.ts";
import { heading, tableBlocks, warningBlocks, type Block } from "../presentation/block.ts";
import { hasFlightUnknowns } from "../analyses/compare/compute/variations.ts";
import { operatingTable } from "../analyses/compare/present/tables/operating-point.ts";
import { findingBlocks, headlineBlock } from "../analyses/compare/present/verdict.ts";
import { h, trusted, type Html } from "../presentation/html.ts";
import { projectText } from "../scenario/project/write.ts";
import type { Project } from "../scenario/types.ts";
import { notes, partWriter, type Part } from "./blocks.ts";
import { assumptionsPart } from "./assumptions.ts";
import { comparisonPart } from "./comparison.ts";
import type { Reported } from "./compute.ts";
import { inputsPart } from "./inputs.ts";
import { methodPart } from "./method.ts";
import type { ReportOptions } from "./options.ts";
import { pageOne, titleOf } from "./page-one/page.ts";
import { marginsOf } from "./page-one/summary.ts";
import { styleSheet } from "./style.ts";

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; font-src data:; base-uri 'none'; form-action 'none'";

/** A figure counts as shown whatever its title or its size. */
const identityOf = (part: Part): string => ("figure" in part ? part.figure.id : JSON.stringify(part));

const notesPart = (title: Block, text = ""): Part[] => (text.trim() ? [title, ...notes(text)] : []);

/** The hash is of the project as Echobound saves it, so `sha256sum` tells whether a file made a report. */
const colophon = (project: Project, { version, date }: ReportOptions): Html =>
  h`<p class="colophon">Computed by Echobound ${version} on ${date}.<br>SHA-256 of the inputs: <code>${bytesToHex(sha256(utf8ToBytes(projectText(project))))}</code></p>`;

/** `all` is what `computeReport` gave for this project and these sections. */
export function reportHtml(project: Project, all: Reported[], options: ReportOptions): string {
  const chosen = (id: string, parts: Part[]): Part[] => (options.sections.includes(id) ? parts : []);
  const alone = all.length === 1;
  const { parts: front, overflow, subject } = pageOne(project, all, options);
  const told = new Set([...front, ...overflow].map(identityOf));

  function scenarioPart(reported: Reported, index: number): Part[] {
    const { scenario, result, sections } = reported;
    // Otherwise the table at the operating point has the same numbers.
    const margins = (!!scenario.retrackers?.length || !hasFlightUnknowns(scenario)) && marginsOf(reported);
    const isNew = (part: Part): boolean => reported !== subject || !told.has(identityOf(part));
    return [
      heading(alone && !scenario.name?.trim() ? "The study" : scenarioName(scenario), 2),
      ...(alone ? [] : [headlineBlock(result.verdict)]),
      ...[
        ...warningBlocks(result.warnings),
        ...findingBlocks(result.verdict),
        ...tableBlocks(operatingTable(reported), !!margins && margins.table),
      ].filter(isNew),
      ...chosen("notes", notesPart(heading("Notes"), scenario.notes)),
      ...chosen("inputs", inputsPart(reported, all.slice(0, index))),
      ...[...sections].flatMap(([id, blocks]) => chosen(id, blocks.filter(isNew))),
    ];
  }

  const parts = [
    ...overflow,
    ...chosen("notes", notesPart(heading("About this study", 2), project.notes)),
    ...chosen("comparison", alone ? [] : comparisonPart(all)),
    ...all.flatMap(scenarioPart),
    ...assumptionsPart(project.scenarios),
  ];
  // The method stays whole, so that the last page is never a remnant.
  const ending = [...chosen("method", methodPart(all)), colophon(project, options)];
  const write = partWriter();
  const section = (kind: string, parts: Part[]): Html =>
    h`<section class="${kind}">${parts.map(write)}</section>`;
  const body = [section("front", front), parts.map(write), section("ending", ending)];
  const title = titleOf(project);
  return h`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=720">
<title>${title}</title>
<style>${trusted(styleSheet(options.paper, title))}</style>
<style>${trusted(options.fontFaces)}</style>
</head>
<body><main class="report">${body}</main></body>
</html>
`.markup;
}
