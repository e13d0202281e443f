/** What can be chosen about a report. The window and the command line offer these. */

/** Margins differ so that the text, and with it every figure, is equally wide on both papers. */
export const PAPERS = {
  A4: { widthMm: 210, heightMm: 297 },
  Letter: { widthMm: 215.9, heightMm: 279.4 },
};

export type Paper = keyof typeof PAPERS;

const PX_PER_MM = 96 / 25.4;
export const TEXT_WIDTH_MM = 174;
export const TEXT_WIDTH_PX = TEXT_WIDTH_MM * PX_PER_MM;
export const TOP_MARGIN_MM = 17;
export const BOTTOM_MARGIN_MM = 20;

/** Page one, the warnings and the assumptions are not among these: no report goes without them. */
export const SECTIONS = {
  comparison: "Scenarios side by side",
  notes: "Notes",
  inputs: "Inputs and link budget",
  results: "Accuracy and break-evens",
  signals: "Signals and echo",
  simulation: "Simulation",
  method: "Method",
};

export type Section = keyof typeof SECTIONS;

export const ALL_SECTIONS = Object.keys(SECTIONS) as Section[];

export interface ReportOptions {
  paper: Paper;
  sections: Section[];
  /** As it is to be printed. */
  date: string;
  version: string;
}

/** The height of a page's text. */
export const textHeightPx = (paper: Paper): number =>
  (PAPERS[paper].heightMm - TOP_MARGIN_MM - BOTTOM_MARGIN_MM) * PX_PER_MM;
