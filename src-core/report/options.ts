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

export interface ReportOptions {
  paper: Paper;
  /** Ids from `SECTIONS`. */
  sections: string[];
  /** As it is to be printed. */
  date: string;
  version: string;
}

/** The height of a page's text. */
export const textHeightPx = (paper: Paper): number =>
  (PAPERS[paper].heightMm - TOP_MARGIN_MM - BOTTOM_MARGIN_MM) * PX_PER_MM;
