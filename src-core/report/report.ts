/** Puts the parts of a report in order, as one page of HTML that needs nothing else. */
import { scenarioName } from "../figures/options.ts";
import type { Project } from "../project/types.ts";
import { notes, Numbering, subheading } from "./blocks.ts";
import { caveatsPart } from "./caveats.ts";
import { comparisonPart } from "./comparison.ts";
import type { Reported } from "./compute.ts";
import { heightOf, signalFigures } from "./figures.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { frontPage, titleOf, type FrontPage } from "./front-page.ts";
import { h, trusted, type Content, type Html } from "./html.ts";
import { inputsPart } from "./inputs.ts";
import { methodPart } from "./method.ts";
import type { ReportOptions, Section } from "./options.ts";
import { resultsPart } from "./results.ts";
import { simulationPart } from "./simulation.ts";
import { styleSheet } from "./style.ts";
import { findingBlocks, headlineBlock, operatingTable } from "./verdict.ts";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

interface Context {
  numbering: Numbering;
  has: (section: Section) => boolean;
  /** Whether the project has this scenario and no other. */
  alone: boolean;
}

/** `shown` is what page one has of this scenario, if it is the first. */
function scenarioPart(
  reported: Reported,
  { numbering, has, alone }: Context,
  shown?: FrontPage["shown"],
): Content {
  const { scenario, result } = reported;
  const signals = signalFigures(reported);
  return [
    numbering.heading(alone && !scenario.name?.trim() ? "The study" : scenarioName(scenario)),
    !alone && headlineBlock(result),
    !shown?.findings && findingBlocks(result),
    !shown && numbering.table(operatingTable(reported)),
    has("notes") && !!scenario.notes?.trim() && [subheading("Notes"), notes(scenario.notes)],
    caveatsPart(reported),
    has("inputs") && inputsPart(reported, numbering),
    has("results") && resultsPart(reported, numbering, shown?.figureId),
    signals.length > 0 && [
      subheading("Signals and echo"),
      signals.map((figure) => numbering.figure(figure, heightOf(figure))),
    ],
    simulationPart(reported, numbering),
  ];
}

const colophon = (project: Project, { version, date }: ReportOptions): Html =>
  h`<p class="colophon">Computed by Echobound ${version} on ${date}.<br>SHA-256 of the inputs: <code>${fingerprintOf(project)}</code></p>`;

/** `all` is what `computeReport` gave for this project and these sections. */
export function reportHtml(project: Project, all: Reported[], options: ReportOptions): string {
  const numbering = new Numbering();
  const has = (section: Section): boolean => options.sections.includes(section);
  const alone = all.length === 1;
  const front = frontPage(project, all, options, numbering);
  const body = [
    front.block,
    has("notes") && !!project.notes?.trim() && [numbering.heading("About this study"), notes(project.notes)],
    has("comparison") && !alone && comparisonPart(all, numbering),
    all.map((reported, i) =>
      scenarioPart(reported, { numbering, has, alone }, i === 0 ? front.shown : undefined),
    ),
    has("method") && methodPart(all, numbering),
    colophon(project, options),
  ];
  const title = titleOf(project);
  return h`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=720">
<title>${title}</title>
<style>${trusted(styleSheet(options.paper, title))}</style>
</head>
<body><main class="report">${body}</main></body>
</html>
`.markup;
}
