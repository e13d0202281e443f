/** The report's style sheet. Nothing rests on colour alone, so that it prints well in grey. */
import { shorten } from "../presentation/figure/draw/text.ts";
import { FONTS } from "../presentation/figure/svg.ts";
import { PAPERS, TEXT, textHeightPx, type Paper } from "./options.ts";

const [INK, MUTED, RULE, ACCENT] = ["#1b222c", "#525c6b", "#d5dae1", "#0b5c9c"];

const [CAUTION, CAUTION_GROUND] = ["#a8690a", "#fdf6e6"];

const PROSE = `
.report { all: initial; display: block; width: ${TEXT.widthMm}mm; color: ${INK}; font: 12px/1.42 ${FONTS};
  font-variant-ligatures: none; text-rendering: geometricPrecision; overflow-wrap: anywhere; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
.report * { box-sizing: border-box; }
h1, h2, h3, h4, p, dl, dd, figure { margin: 0; }
h1, h2, h3, h4, b, th, .strong { font-weight: 600; }
h1 { font-size: 24px; line-height: 1.22; letter-spacing: -0.01em; margin: 12px 0 5px; }
h1.long-title { font-size: 19px; }
h2 { display: flex; gap: 10px; font-size: 17px; line-height: 1.3; margin: 26px 0 10px; padding-bottom: 5px; border-bottom: 1.5px solid ${INK}; }
h2 span { flex: none; color: ${ACCENT}; }
h3 { font-size: 13px; margin: 18px 0 6px; color: ${ACCENT}; }
h2 + h3 { margin-top: 10px; }
p { margin-bottom: 6px; orphans: 3; widows: 3; }
sub { font-size: 0.75em; line-height: 0; vertical-align: -0.25em; }
h2, h3, h2 + .headline, h3 + .plain, h3 + .repeat, h3 + * + .repeat, :not(.line) + .line, .bullet:has(+ .bullet) { break-after: avoid; }
h2, figure, tr, .ending, .cards, .inputs, .step, .headline, .finding, .bullet, .warning, .plain, .colophon { break-inside: avoid; }
.quantity { white-space: nowrap; }
.aside, .repeat { color: ${MUTED}; }
.repeat { font-size: 10.5px; }
.repeat b { color: ${INK}; }
.notes { white-space: pre-wrap; }
.notes.line { margin-bottom: 0; }
.bullet { position: relative; margin-bottom: 2px; padding-left: 14px; }
.bullet::before { content: "•"; position: absolute; left: 2px; color: ${MUTED}; }
.bullet + p:not(.bullet) { margin-top: 8px; }
.warning { padding: 5px 10px; border: 1px solid ${CAUTION}; border-left-width: 4px; background: ${CAUTION_GROUND}; }
.colophon { margin-top: 14px; padding-top: 6px; border-top: 1px solid ${RULE}; color: ${MUTED}; font-size: 10px; break-before: avoid; }
.colophon code { font: inherit; font-feature-settings: "calt" 0; white-space: nowrap; }`;

const VERDICT = `
header { margin-bottom: 14px; }
.kicker { display: flex; justify-content: space-between; padding-bottom: 5px; border-bottom: 1.5px solid ${INK}; color: ${MUTED}; }
.kicker :first-child { color: ${ACCENT}; font-weight: 600; }
.headline { margin-bottom: 10px; padding: 7px 12px; border-left: 4px solid ${ACCENT}; background: #edf4fa; }
.headline small, .cards + p small { color: inherit; font-size: inherit; }
.cards + p small { display: inline; }
.cards { display: grid; grid-template-columns: 172px minmax(0, 1fr) 202px; gap: 8px; margin-bottom: 12px; font-size: 11px; }
.card { padding: 8px 12px 10px; border-top: 3px solid ${ACCENT}; background: #edf4fa; }
.card.qualified { border-color: ${CAUTION}; background: ${CAUTION_GROUND}; }
.card p { margin: 0; }
.card .label { color: ${MUTED}; font-weight: 600; }
.card .value { margin: 1px 0 4px; font-size: 19px; font-weight: 600; line-height: 1.25; letter-spacing: -0.01em; }
.front { display: flex; flex-direction: column; }
.front > * { flex: none; }
.front figure { margin: 6px 0; }
.front figure:has(> svg) { display: flex; flex: 0 1 auto; flex-direction: column; min-height: 140px; }
.front figure > svg { min-height: 0; }
.front h2 { margin: 6px 0; padding: 0; border: 0; font-size: 13px; color: ${ACCENT}; }
.headline b { display: block; }
.finding { display: grid; grid-template-columns: 102px minmax(0, 1fr); column-gap: 8px; margin-bottom: 5px; }`;

const FIGURES_AND_TABLES = `
figure { margin: 12px 0; }
figure > svg { display: block; width: 100%; height: auto; }
figcaption { margin-top: 4px; color: ${MUTED}; font-size: 10.5px; }
figcaption b { color: ${INK}; }
.table figcaption { margin: 0 0 5px; break-after: avoid; break-inside: avoid; }
h3 + .table { margin-top: 0; }
.long { break-inside: auto; }
.long tbody tr:nth-child(-n + 2), .long tbody tr:is(:nth-last-child(2), :nth-last-child(3)) { break-after: avoid; }
table { width: 100%; border-collapse: collapse; font-size: 11px; line-height: 1.35; font-variant-numeric: tabular-nums; }
th, td { padding: 2.5px 7px; vertical-align: top; }
th { border-top: 1px solid ${INK}; border-bottom: 1px solid ${INK}; }
td { border-bottom: 0.5px solid ${RULE}; }
tbody tr:last-child td { border-bottom: 1px solid ${INK}; }
:is(th, td):first-child { padding-left: 0; }
:is(th, td):last-child { padding-right: 0; }
.words { min-width: 70px; text-align: left; }
.words:first-child { min-width: 125px; }
.number { text-align: right; white-space: nowrap; }
.number + .words { padding-left: 28px; }
small { display: block; color: ${MUTED}; font-size: 10px; font-weight: 400; }
.waveform { display: flex; gap: 7px; }
.waveform svg { flex: none; width: 25px; height: 15px; }
.inputs { display: grid; grid-template-columns: 1fr 1fr 1.45fr; gap: 20px; font-size: 11px; }
.inputs h4 { padding-bottom: 2px; border-bottom: 1px solid ${INK}; }
.inputs dl div { display: flex; justify-content: space-between; gap: 10px; padding: 2px 0; border-bottom: 0.5px solid ${RULE}; }
.inputs dt { flex: none; color: ${MUTED}; }
.inputs dd { text-align: right; }`;

const MATHEMATICS = `
math { font-family: inherit; font-feature-settings: "calt" 0; }
math[display="block"] { margin: 8px 0 10px; font-size: 13.5px; }
mi { text-transform: none; }
mfrac { padding: 0 2px; }
mfrac > * { padding: 2px 0; }
.integral { font-size: 1.7em; }
.variable { font-style: italic; padding-right: 0.06em; }`;

/** A user's text as a CSS string, with every character that could end it escaped. */
const cssString = (text: string): string =>
  `"${text.replace(/\s+/g, " ").replace(/[^\p{L}\p{N} ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

function pageRules(paper: Paper, title: string): string {
  const sideMm = ((PAPERS[paper].widthMm - TEXT.widthMm) / 2).toFixed(2);
  const footer = `font: 9.5px ${FONTS}; color: ${MUTED}; white-space: nowrap; text-rendering: geometricPrecision;`;
  return `
@page { size: ${paper}; margin: ${TEXT.topMm}mm ${sideMm}mm ${TEXT.bottomMm}mm;
  @bottom-left { content: ${cssString(shorten(title, 9.5, 520))}; ${footer} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); ${footer} } }
body { margin: 0; background: #fff; }
.front { height: ${Math.floor(textHeightPx(paper) - 6)}px; }
@media screen { body { padding: ${TEXT.topMm}mm 8mm; } body > .report { margin: auto; } }`;
}

export const styleSheet = (paper: Paper, title: string): string =>
  PROSE + VERDICT + FIGURES_AND_TABLES + MATHEMATICS + pageRules(paper, title);
