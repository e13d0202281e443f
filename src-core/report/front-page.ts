/** Page one, which must stand alone: the verdict, its numbers and the figure that bears it out. */
import { sum } from "d3-array";
import { scenarioName } from "../scenario/name.ts";
import type { Project } from "../scenario/types.ts";
import { formatCount, formatShort } from "../text/format.ts";
import { TOPIC_TITLES } from "../analyses/compare/present/topic-titles.ts";
import { fixed, heightOf, paragraph, subheading } from "./blocks.ts";
import { warningBlocks } from "./caveats.ts";
import type { Reported } from "./compute.ts";
import { mainFigure } from "./figures.ts";
import { h, type Html } from "../presentation/html.ts";
import { fitToOnePage, haveRoomOnOnePage, type Block } from "./layout.ts";
import type { Numbering } from "./numbering.ts";
import { textHeightPx, type ReportOptions } from "./options.ts";
import { findingBlocks, operatingTable, sentence } from "./verdict.ts";

export interface FrontPage {
  /** The page, or null where even the least of it needs more than one. Then its blocks run on like any others. */
  html: Html | null;
  overflow: Block[];
  /** What the first scenario's own section need not repeat: how many of its findings, and which figure. */
  shown: { findings: number; figureId: string };
}

const MAIN_PLOTS_PX = 260;
const MOST_HEADLINES = 6;

export const titleOf = ({ name }: Project): string => name.trim() || "Untitled study";

function instrumentLine({ scenario: { instrument } }: Reported): string {
  const { altitudeKm, bandwidthMHz, beamwidthDeg, pulses } = instrument;
  const [altitude, bandwidth, beamwidth] = [altitudeKm, bandwidthMHz, beamwidthDeg].map((value) =>
    formatShort(value, 6),
  );
  const count = pulses === 1 ? "one pulse" : `${formatCount(pulses)} pulses`;
  return `Altitude ${altitude} km, bandwidth ${bandwidth} MHz, beamwidth ${beamwidth}°, ${count}`;
}

function header(project: Project, all: Reported[], date: string): Block {
  const kicker = h`<p class="kicker"><span>Waveform comparison</span> <span>${date}</span></p>`;
  const subtitle = all.length > 1 ? `${all.length} scenarios` : instrumentLine(all[0]);
  const title = titleOf(project);
  const [kind, sizePx] = title.length > 90 ? ["long-title", 19] : ["title", 24];
  const html = h`<header>${kicker}<h1 class="${kind}">${title}</h1><p class="aside">${subtitle}</p></header>`;
  return fixed(html, 0.87 * heightOf(title, 1.02 * sizePx) + 72);
}

function warningsPointer(all: Reported[]): Block[] {
  const count = sum(all, ({ result }) => result.warnings.length);
  const text = count === 1 ? "One warning qualifies" : `${count} warnings qualify`;
  return count > 0 ? [paragraph("warning", `${text} these results: see “Warnings and assumptions”.`)] : [];
}

function headlines(all: Reported[], count: number): Block[] {
  const blocks = all
    .slice(0, count)
    .map(({ scenario, result }) =>
      paragraph("headline", sentence(result.verdict.headline, result), scenarioName(scenario)),
    );
  const rest = all.length - count;
  if (rest > 0)
    blocks.push(
      paragraph("aside", rest === 1 ? "One more scenario follows." : `${rest} more scenarios follow.`),
    );
  return blocks;
}

/** What may stand above the table, the fullest first. */
function verdictChoices(all: Reported[]): { blocks: Block[]; findings: number }[] {
  const pointer = warningsPointer(all);
  const countdown = (from: number, to: number): number[] =>
    Array.from({ length: from - to + 1 }, (_, i) => from - i);
  if (all.length > 1) {
    return countdown(Math.min(all.length, MOST_HEADLINES), 1).map((count) => ({
      blocks: [...headlines(all, count), ...pointer],
      findings: 0,
    }));
  }
  const [{ result }] = all;
  const headline = paragraph("headline large", sentence(result.verdict.headline, result));
  const findings = findingBlocks(result);
  const more = (count: number): Block[] => {
    const topics = result.verdict.findings.slice(count).map(({ topic }) => TOPIC_TITLES[topic].toLowerCase());
    return topics.length > 0 ? [paragraph("aside", `Further findings follow: ${topics.join(", ")}.`)] : [];
  };
  return [
    { blocks: [headline, ...warningBlocks(result.warnings), ...findings], findings: findings.length },
    ...countdown(findings.length, 0).map((count) => ({
      blocks: [headline, ...pointer, ...findings.slice(0, count), ...more(count)],
      findings: count,
    })),
  ];
}

export function frontPage(
  project: Project,
  all: Reported[],
  options: ReportOptions,
  numbering: Numbering,
): FrontPage {
  const [first] = all;
  const figure = mainFigure(first);
  const top = header(project, all, options.date);
  const bottom = [
    ...(all.length > 1 ? [subheading(scenarioName(first.scenario))] : []),
    numbering.table(operatingTable(first)),
    numbering.figure(figure, MAIN_PLOTS_PX),
  ];
  const pagePx = textHeightPx(options.paper);
  const choices = verdictChoices(all);
  const { blocks, findings } =
    choices.find((choice) => haveRoomOnOnePage([top, ...choice.blocks, ...bottom], pagePx)) ??
    choices[choices.length - 1];
  const page = [top, ...blocks, ...bottom];
  const shown = { findings, figureId: figure.id };
  if (!haveRoomOnOnePage(page, pagePx)) return { html: null, overflow: page, shown };
  return { html: h`<section class="front">${fitToOnePage(page, pagePx)}</section>`, overflow: [], shown };
}
