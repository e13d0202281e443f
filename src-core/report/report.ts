/** Puts the parts of a report in order, as one page of HTML that needs nothing else. */
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import { scenarioName } from "../scenario/name.ts";
import { heading, tableBlocks, type Block } from "../presentation/block.ts";
import { operatingTable } from "../analyses/compare/present/tables/operating-point.ts";
import { findingBlocks, headlineBlock } from "../analyses/compare/present/verdict.ts";
import { h, trusted, type Html } from "../presentation/html.ts";
import { projectText } from "../scenario/project/write.ts";
import type { Project } from "../scenario/types.ts";
import { notes, partWriter, type Part } from "./blocks.ts";
import { caveatsPart } from "./caveats.ts";
import { comparisonPart } from "./comparison.ts";
import type { Reported } from "./compute.ts";
import { frontPage, titleOf } from "./front-page.ts";
import { inputsPart } from "./inputs.ts";
import { methodPart } from "./method.ts";
import type { ReportOptions } from "./options.ts";
import { styleSheet } from "./style.ts";

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; font-src data:; base-uri 'none'; form-action 'none'";

const notesPart = (title: Block, text = ""): Part[] => (text.trim() ? [title, ...notes(text)] : []);

/** The hash is of the project as Echobound saves it, so `sha256sum` tells whether a file made a report. */
const colophon = (project: Project, { version, date }: ReportOptions): Html =>
  h`<p class="colophon">Computed by Echobound ${version} on ${date}.<br>SHA-256 of the inputs: <code>${bytesToHex(sha256(utf8ToBytes(projectText(project))))}</code></p>`;

/** `all` is what `computeReport` gave for this project and these sections. */
export function reportHtml(project: Project, all: Reported[], options: ReportOptions): string {
  const chosen = (id: string, parts: Part[]): Part[] => (options.sections.includes(id) ? parts : []);
  const alone = all.length === 1;
  const front = frontPage(project, all, options.date);
  const isOnFront = (block: Block): boolean =>
    "figure" in block && front.some((part) => "figure" in part && part.figure.id === block.figure.id);

  /** Leaves out what page one has of the first scenario. */
  function scenarioPart(reported: Reported, index: number): Part[] {
    const { scenario, result, sections } = reported;
    return [
      heading(alone && !scenario.name?.trim() ? "The study" : scenarioName(scenario), 2),
      ...(alone ? [] : [headlineBlock(result.verdict), ...findingBlocks(result.verdict)]),
      ...tableBlocks(index > 0 && operatingTable(reported)),
      ...chosen("notes", notesPart(heading("Notes"), scenario.notes)),
      ...chosen("inputs", inputsPart(reported)),
      ...caveatsPart(reported),
      ...[...sections].flatMap(([id, blocks]) =>
        chosen(
          id,
          blocks.filter((block) => index > 0 || !isOnFront(block)),
        ),
      ),
    ];
  }

  const rest = [
    ...chosen("notes", notesPart(heading("About this study", 2), project.notes)),
    ...chosen("comparison", alone ? [] : comparisonPart(all)),
    ...all.flatMap(scenarioPart),
  ];
  // On one page if it fits, so that the last page has more than a few lines.
  const ending = [...chosen("method", methodPart(all)), colophon(project, options)];
  const write = partWriter();
  const section = (kind: string, parts: Part[]): Html =>
    h`<section class="${kind}">${parts.map(write)}</section>`;
  const body = [section("front", front), rest.map(write), section("ending", ending)];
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
