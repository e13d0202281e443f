/** What an analysis has to show, in order. The terminal and the report each lay out a list of these. */
import type { Figure } from "./figure/types.ts";
import type { Message, Warning } from "./message.ts";
import type { Table } from "./table.ts";

export type Block =
  /** Level 1 is the document's title, 2 a chapter, and 3 a part of one. */
  | { heading: string; level: 1 | 2 | 3 }
  | { message: Message; role?: Role; title?: string }
  | { warning: Warning }
  | { table: Table }
  | { figure: Figure };

/** A plain paragraph has none. A `title` stands above a headline, or beside a finding. */
export type Role = "headline" | "finding" | "bullet" | "aside";

export const heading = (text: string, level: 1 | 2 | 3 = 3): Block => ({ heading: text, level });
export const bullets = (messages: Message[]): Block[] =>
  messages.map((message) => ({ message, role: "bullet" }));
export const warningBlocks = (warnings: Warning[]): Block[] => warnings.map((warning) => ({ warning }));
export const figureBlocks = (figures: Figure[]): Block[] => figures.map((figure) => ({ figure }));

/** A table that is false, or has no rows, is left out. */
export const tableBlocks = (...tables: (Table | false)[]): Block[] =>
  tables.flatMap((table) => (table && table.rows.length > 0 ? [{ table }] : []));
