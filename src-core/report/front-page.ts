/** Page one, which must stand alone: the verdict, its numbers and the figure that bears it out. */
import { textWidth } from "../figures/draw/text.ts";
import { scenarioName } from "../figures/options.ts";
import type { Project } from "../project/types.ts";
import { formatCount, formatShort } from "../text/format.ts";
import type { Numbering, Table } from "./blocks.ts";
import type { Reported } from "./compute.ts";
import { legendHeightOf, mainFigure } from "./figures.ts";
import { h, prose, type Html } from "./html.ts";
import { PX_PER_MM, TEXT_WIDTH_MM, textHeightMm, type ReportOptions } from "./options.ts";
import { findingBlocks, headlineBlock, operatingTable } from "./verdict.ts";

export interface FrontPage {
  block: Html;
  /** What the first scenario's own section need not repeat. */
  shown: { findings: boolean; figureId: string };
}

const WIDTH_PX = TEXT_WIDTH_MM * PX_PER_MM;
const FIGURE_PX = { least: 200, most: 400 };
const MOST_HEADLINES = 5;

/** Errs on the tall side, since the reader's fonts are not known. Sizes follow style.ts. */
const heightOfText = (text: string, sizePx: number, widthPx = WIDTH_PX): number =>
  Math.ceil(textWidth(text, sizePx) / widthPx) * 1.42 * sizePx;

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

export const titleOf = ({ name }: Project): string => name.trim() || "Waveform comparison";

function instrumentLine({ scenario: { instrument } }: Reported): string[] {
  const { altitudeKm, bandwidthMHz, beamwidthDeg, pulses } = instrument;
  const [altitude, bandwidth, beamwidth] = [altitudeKm, bandwidthMHz, beamwidthDeg].map((value) =>
    formatShort(value, 6),
  );
  return [
    `Altitude ${altitude} km`,
    `bandwidth ${bandwidth} MHz`,
    `beamwidth ${beamwidth}°`,
    `${formatCount(pulses)} ${pulses === 1 ? "pulse" : "pulses"}`,
  ];
}

function warningsLine(all: Reported[]): Html | false {
  const count = sum(all.map(({ result }) => result.warnings.length));
  const where = all.length > 1 ? "at the head of each scenario’s section" : "on the next page";
  const text =
    count === 1
      ? "One warning qualifies these results. It is"
      : `${count} warnings qualify these results. They are`;
  return count > 0 && h`<p class="warning">${text} given ${where}.</p>`;
}

function tableHeight({ title, caption, columns }: Table, { result }: Reported): number {
  const namePx = Math.max(120, WIDTH_PX - 62 * columns.length);
  const rows = result.waveforms.map(({ label }) => heightOfText(label, 11.5, namePx) + 7);
  return heightOfText(`Table 1. ${title} ${caption}`, 11) + 66 + sum(rows);
}

/** As many scenarios' verdicts as there is room for, and always the first. */
function headlines(all: Reported[], roomPx: number): { blocks: Html[]; heightPx: number } {
  if (all.length === 1)
    return {
      blocks: [headlineBlock(all[0].result)],
      heightPx: heightOfText(all[0].result.verdict.headline, 15, WIDTH_PX - 30) + 36,
    };
  const heights = all
    .slice(0, MOST_HEADLINES)
    .map(
      ({ scenario, result }) =>
        heightOfText(scenarioName(scenario), 13.5, WIDTH_PX - 30) +
        heightOfText(result.verdict.headline, 12.5, WIDTH_PX - 30) +
        22,
    );
  const count = Math.max(1, heights.filter((_, i) => sum(heights.slice(0, i + 1)) + 24 <= roomPx).length);
  const blocks = all
    .slice(0, count)
    .map(
      ({ scenario, result }) =>
        h`<p class="headline named"><b>${scenarioName(scenario)}</b> ${prose(result.verdict.headline)}</p>`,
    );
  const rest = all.length - count;
  if (rest > 0)
    blocks.push(
      h`<p class="aside">${rest === 1 ? "One more scenario follows" : `${rest} more scenarios follow`}.</p>`,
    );
  return { blocks, heightPx: sum(heights.slice(0, count)) + (rest > 0 ? 24 : 0) };
}

export function frontPage(
  project: Project,
  all: Reported[],
  options: ReportOptions,
  numbering: Numbering,
): FrontPage {
  const [first] = all;
  const whose = all.length > 1 ? `: ${scenarioName(first.scenario)}` : "";
  const table = operatingTable(first, `Bounds at the operating point${whose}`);
  const drawing = mainFigure(first);
  const figure = { ...drawing, title: drawing.title + whose };
  const warnings = warningsLine(all);

  const leastFigurePx = FIGURE_PX.least + legendHeightOf(figure);
  const headerPx = heightOfText(titleOf(project), 26) + 70;
  const captionPx = heightOfText(`Figure 1. ${figure.title} ${figure.caption}`, 11) + 24;
  let roomPx =
    textHeightMm(options.paper) * PX_PER_MM -
    headerPx -
    tableHeight(table, first) -
    captionPx -
    leastFigurePx -
    (warnings ? 40 : 0);
  const verdicts = headlines(all, roomPx);
  roomPx -= verdicts.heightPx;
  const findingsPx = sum(
    first.result.verdict.findings.map(({ text }) => heightOfText(text, 12, WIDTH_PX - 110) + 5),
  );
  const findings = all.length === 1 && findingsPx <= roomPx;
  if (findings) roomPx -= findingsPx;
  const figurePx = Math.max(leastFigurePx, Math.min(FIGURE_PX.most, leastFigurePx + roomPx));

  const facts = all.length > 1 ? [`${all.length} scenarios`] : instrumentLine(first);
  const header = h`<header><p class="kicker"><span>Waveform comparison</span> <span>${options.date}</span></p><h1>${titleOf(project)}</h1><p class="aside">${facts.join(", ")}</p></header>`;
  const body = [
    verdicts.blocks,
    warnings,
    findings && findingBlocks(first.result),
    numbering.table(table),
    numbering.figure(figure, figurePx),
  ];
  return {
    block: h`<section class="front">${header}${body}</section>`,
    shown: { findings, figureId: figure.id },
  };
}
