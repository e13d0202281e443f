/** What can be chosen about a report. The window and the command line offer these. */

/** Margins differ so that the text, and with it every figure, is equally wide on both papers. */
export const PAPERS = {
  A4: { widthMm: 210, heightMm: 297 },
  Letter: { widthMm: 215.9, heightMm: 279.4 },
};

export type Paper = keyof typeof PAPERS;

export const PX_PER_MM = 96 / 25.4;

/** The text's width, and the margins above and below it. */
export const TEXT = { widthMm: 174, topMm: 17, bottomMm: 20 };

export interface ReportOptions {
  paper: Paper;
  /** Ids from `SECTIONS`. */
  sections: string[];
  /** As it is to be printed. */
  date: string;
  version: string;
  /** CSS that embeds the font. */
  fontFaces: string;
}

/** The height of a page's text. */
export const textHeightPx = (paper: Paper): number =>
  (PAPERS[paper].heightMm - TEXT.topMm - TEXT.bottomMm) * PX_PER_MM;
