/** Page one, which must stand alone: the verdict, its numbers and the figure that bears it out. */
import { sum } from "d3-array";
import { comparisonOf } from "../analyses/compare/compute/across/comparison.ts";
import { pulsesText } from "../analyses/compare/names.ts";
import { scenarioName } from "../scenario/name.ts";
import { warningBlocks } from "../presentation/block.ts";
import { mainFigure } from "../analyses/compare/present/figures/printed.ts";
import { operatingTable } from "../analyses/compare/present/tables/operating-point.ts";
import { findingBlocks, headlineBlock } from "../analyses/compare/present/verdict.ts";
import { h, type Html } from "../presentation/html.ts";
import type { Project } from "../scenario/types.ts";
import { formatGiven } from "../text/format.ts";
import type { Part } from "./blocks.ts";
import type { Reported } from "./compute.ts";

const MOST_HEADLINES = 4;

/** More are only counted here. */
const MOST_WARNINGS = 1;

export const titleOf = ({ name }: Project): string => name.trim() || "Untitled study";

function instrumentLine({ scenario }: Reported): string {
  const { altitudeKm, bandwidthMHz, beamwidthDeg } = scenario.instrument;
  return `Altitude ${formatGiven(altitudeKm, "km")}, bandwidth ${formatGiven(bandwidthMHz, "MHz")}, beamwidth ${formatGiven(beamwidthDeg)}°, ${pulsesText(scenario)}`;
}

function header(project: Project, all: Reported[], date: string): Html {
  const kicker = h`<p class="kicker"><span>Waveform comparison</span> <span>${date}</span></p>`;
  const subtitle = all.length > 1 ? `${all.length} scenarios` : instrumentLine(all[0]);
  const title = titleOf(project);
  const kind = title.length > 90 ? "long-title" : "title";
  return h`<header>${kicker}<h1 class="${kind}">${title}</h1><p class="aside">${subtitle}</p></header>`;
}

function warnings(all: Reported[]): Part[] {
  const count = sum(all, ({ result }) => result.warnings.length);
  if (count === 0 || (all.length === 1 && count <= MOST_WARNINGS))
    return warningBlocks(all[0].result.warnings);
  const text = count === 1 ? "One warning qualifies" : `${count} warnings qualify`;
  return [h`<p class="warning">${text} these results: see “Warnings and assumptions”.</p>`];
}

function otherHeadlines([, ...others]: Reported[]): Part[] {
  const shown = others.slice(0, MOST_HEADLINES - 1);
  const rest = others.length - shown.length;
  const more = rest === 1 ? "One more scenario follows." : `${rest} more scenarios follow.`;
  return [
    ...shown.map(({ scenario, result }) => headlineBlock(result.verdict, scenarioName(scenario))),
    ...(rest > 0 ? [{ message: more, role: "aside" as const }] : []),
  ];
}

const acrossScenarios = (all: Reported[]): Part => ({
  message: comparisonOf(all.map(({ curves }) => curves)).headline,
  role: "headline",
  title: "Across the scenarios",
});

/** What must be on the page comes first. The findings, or the other scenarios' verdicts, may run on to the next. */
export function frontPage(project: Project, all: Reported[], date: string): Part[] {
  const [first] = all;
  const alone = all.length === 1;
  return [
    header(project, all, date),
    ...(alone ? [] : [acrossScenarios(all)]),
    headlineBlock(first.result.verdict, alone ? undefined : scenarioName(first.scenario)),
    ...warnings(all),
    { table: operatingTable(first) },
    { figure: mainFigure(first) },
    ...(alone ? findingBlocks(first.result.verdict) : otherHeadlines(all)),
  ];
}
