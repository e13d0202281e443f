/**
 * Page one, which must stand alone. The cards, the verdict and the figure are always on it, then as many caveats
 * as fit, then the table. No browser is at hand to measure text, so heights are reckoned, and the figure gives way if they fall short.
 */
import { max, sum } from "d3-array";
import { pulsesText } from "../../analyses/compare/names.ts";
import { heading, type Block } from "../../presentation/block.ts";
import { shorten, textWidth } from "../../presentation/figure/draw/text.ts";
import { h, type Html } from "../../presentation/html.ts";
import { plainText, say, type Message } from "../../presentation/message.ts";
import type { Table } from "../../presentation/table.ts";
import { scenarioName } from "../../scenario/name.ts";
import type { Project } from "../../scenario/types.ts";
import { formatGiven } from "../../text/format.ts";
import { legendLines, type Part } from "../blocks.ts";
import type { Reported } from "../compute.ts";
import { PX_PER_MM, TEXT, textHeightPx, type ReportOptions } from "../options.ts";
import type { Card } from "./cards.ts";
import { summaryOf } from "./summary.ts";

const WIDTH_PX = TEXT.widthMm * PX_PER_MM;
const [LEAST_PLOT_PX, MOST_FIGURE_PX] = [200, 380];

/** The text's width in each card, as style.ts sets it. */
const CARD_WIDTHS_PX = [148, 243, 178];

/** Rules, margins, the lines above and below the title, the caveats' heading, and a line for more. */
const FRAME_PX = 200;

export const titleOf = ({ name }: Project): string => name.trim() || "Untitled study";

/** `textWidth` is a tenth too wide for Inter. Against that, a line loses about half a word at its end. */
const textPx = (text: Message, sizePx: number, widthPx = WIDTH_PX): number =>
  1.42 * sizePx * Math.ceil((0.92 * textWidth(plainText(text), sizePx)) / (widthPx - 1.5 * sizePx));

const captionPx = ({ title, caption = "" }: Pick<Table, "title" | "caption">): number =>
  textPx(say`Figure 1. ${title}. ${caption}`, 10.5);

const tablePx = (table: Table): number =>
  54 +
  captionPx(table) +
  sum(table.rows, ({ cells }) => 6 + (max(cells, (cell) => textPx(cell, 11, 170)) ?? 0));

const caveatPx = (block: Block): number =>
  "warning" in block
    ? 18 + textPx(say`Warning. ${block.warning.message}`, 12, WIDTH_PX - 26)
    : 5 + ("message" in block ? textPx(block.message, 12, WIDTH_PX - 110) : 0);

function instrumentLine({ scenario }: Reported): string {
  const { altitudeKm, bandwidthMHz, beamwidthDeg } = scenario.instrument;
  return `Altitude ${formatGiven(altitudeKm, "km")}, bandwidth ${formatGiven(bandwidthMHz, "MHz")}, beamwidth ${formatGiven(beamwidthDeg)}°, ${pulsesText(scenario)}`;
}

function subtitleOf(all: Reported[]): string {
  const [line, ...others] = new Set(all.map(instrumentLine));
  if (all.length === 1) return line;
  return `${all.length} scenarios${others.length === 0 ? `. ${line}` : ""}`;
}

function header(title: string, subtitle: string, date: string): Html {
  const kicker = h`<p class="kicker"><span>Waveform comparison</span> <span>${date}</span></p>`;
  const kind = title.length > 90 ? "long-title" : "title";
  return h`<header>${kicker}<h1 class="${kind}">${title}</h1><p class="aside">${subtitle}</p></header>`;
}

/** The verdict below gives long names in full. */
const valueOf = ({ value }: Card, i: number): string => shorten(plainText(value), 19, 2 * CARD_WIDTHS_PX[i]);

const cardHtml = (card: Card, i: number): Html =>
  h`<div class="${card.isQualified ? "card qualified" : "card"}"><p class="label">${card.title}</p><p class="value">${valueOf(card, i)}</p><p>${card.note}</p></div>`;

const cardPx = (card: Card, i: number): number =>
  textPx(valueOf(card, i), 19, CARD_WIDTHS_PX[i]) + textPx(card.note, 11, CARD_WIDTHS_PX[i]);

export interface PageOne {
  parts: Part[];
  /** What had no room, and is nowhere else. */
  overflow: Block[];
  subject: Reported;
}

export function pageOne(project: Project, all: Reported[], { date, paper }: ReportOptions): PageOne {
  const { subject, cards, headline, figure, table, caveats } = summaryOf(all);
  const title = titleOf(project);
  const alone = all.length === 1;
  const leastFigurePx = LEAST_PLOT_PX + 15 * legendLines(figure);
  let roomPx =
    textHeightPx(paper) -
    FRAME_PX -
    leastFigurePx -
    textPx(title, title.length > 90 ? 19 : 24) -
    Math.max(...cards.map(cardPx)) -
    textPx(headline, 12) -
    captionPx(figure);
  const takes = (heightPx: number): boolean => heightPx <= roomPx && (roomPx -= heightPx) >= 0;
  const shown = caveats.filter((caveat, i) => takes(caveatPx(caveat)) || i === 0);
  const rest = caveats.filter((caveat) => !shown.includes(caveat));
  const hasTable = rest.length === 0 && takes(tablePx(table));
  const more = `${rest.length === 1 ? "One more caveat follows" : `${rest.length} more caveats follow`} on the next page.`;
  return {
    subject,
    parts: [
      header(title, subtitleOf(all), date),
      h`<div class="cards">${cards.map(cardHtml)}</div>`,
      { message: headline },
      { figure, heightPx: Math.min(MOST_FIGURE_PX, leastFigurePx + Math.max(0, roomPx)) },
      ...(hasTable ? [{ table }] : []),
      h`<h2>${alone ? "Caveats" : shorten(`Caveats: ${scenarioName(subject.scenario)}`, 13, WIDTH_PX)}</h2>`,
      ...shown,
      ...(rest.length > 0 ? [h`<p class="strong">${more}</p>`] : []),
    ],
    overflow: [
      ...(rest.length > 0 ? [heading("Further caveats"), ...rest] : []),
      ...(hasTable ? [] : [{ table }]),
    ],
  };
}
