/** Puts the parts of a report in order, as one page of HTML that needs nothing else. */
import { scenarioName } from "../scenario/name.ts";
import type { Project } from "../scenario/types.ts";
import { fixed, notes, paragraph, subheading } from "./blocks.ts";
import { caveatsPart } from "./caveats.ts";
import { comparisonPart } from "./comparison.ts";
import type { Reported } from "./compute.ts";
import { signalFigures } from "./figures.ts";
import { fingerprintOf } from "./fingerprint.ts";
import { frontPage, titleOf, type FrontPage } from "./front-page.ts";
import { h, trusted } from "../presentation/html.ts";
import { inputsPart } from "./inputs.ts";
import { fitToPages, type Block } from "./layout.ts";
import { methodPart } from "./method.ts";
import { Numbering } from "./numbering.ts";
import { textHeightPx, type ReportOptions, type Section } from "./options.ts";
import { resultsPart } from "./results.ts";
import { simulationPart } from "./simulation.ts";
import { styleSheet } from "./style.ts";
import { findingBlocks, operatingTable, sentence } from "./verdict.ts";

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

interface Context {
  numbering: Numbering;
  has: (section: Section) => boolean;
  /** Whether the project has this scenario and no other. */
  alone: boolean;
}

/** Makes a part only if it is wanted, since making it uses up numbers. */
const when = (wanted: unknown, part: () => Block[]): Block[] => (wanted ? part() : []);

/** `shown` is what page one has of this scenario, if it is the first. */
function scenarioPart(
  reported: Reported,
  { numbering, has, alone }: Context,
  shown?: FrontPage["shown"],
): Block[] {
  const { scenario, result } = reported;
  const findings = findingBlocks(result).slice(shown?.findings);
  const signals = signalFigures(reported);
  return [
    numbering.heading(alone && !scenario.name?.trim() ? "The study" : scenarioName(scenario)),
    ...when(!alone, () => [paragraph("headline", sentence(result.verdict.headline, result))]),
    ...when(alone && findings.length > 0, () => [subheading("Further findings")]),
    ...findings,
    ...when(!shown, () => [numbering.table(operatingTable(reported))]),
    ...when(has("notes") && scenario.notes?.trim(), () => [
      subheading("Notes"),
      ...notes(scenario.notes ?? ""),
    ]),
    ...when(has("inputs"), () => inputsPart(reported, numbering)),
    ...caveatsPart(reported),
    ...when(has("results"), () => resultsPart(reported, numbering, shown?.figureId)),
    ...when(signals.length > 0, () => [
      subheading("Signals and echo"),
      ...signals.map((figure) => numbering.figure(figure)),
    ]),
    ...simulationPart(reported, numbering),
  ];
}

const colophon = (project: Project, { version, date }: ReportOptions): Block =>
  fixed(
    h`<p class="colophon">Computed by Echobound ${version} on ${date}.<br>SHA-256 of the inputs: <code>${fingerprintOf(project)}</code></p>`,
    46,
  );

/** `all` is what `computeReport` gave for this project and these sections. */
export function reportHtml(project: Project, all: Reported[], options: ReportOptions): string {
  const numbering = new Numbering();
  const has = (section: Section): boolean => options.sections.includes(section);
  const alone = all.length === 1;
  const front = frontPage(project, all, options, numbering);
  const blocks = [
    ...front.overflow,
    ...when(has("notes") && project.notes?.trim(), () => [
      numbering.heading("About this study"),
      ...notes(project.notes ?? ""),
    ]),
    ...when(has("comparison") && !alone, () => comparisonPart(all, numbering)),
    ...all.flatMap((reported, i) =>
      scenarioPart(reported, { numbering, has, alone }, i === 0 ? front.shown : undefined),
    ),
    ...when(has("method"), () => methodPart(all, numbering)),
    colophon(project, options),
  ];
  const body = [front.html, fitToPages(blocks, textHeightPx(options.paper))];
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
