import type { Figure } from "../presentation/figure/types.ts";
import { heading } from "./blocks.ts";
import { figureBlock } from "./figure-block.ts";
import type { Block } from "./layout.ts";
import { tableBlock, type Table } from "./table.ts";

/** Numbers sections, figures and tables in the order in which they are made. */
export class Numbering {
  private readonly counts = { sections: 0, figures: 0, tables: 0 };

  heading(title: string): Block {
    return heading(++this.counts.sections, title);
  }

  figure(figure: Figure, plotsPx?: number): Block {
    return figureBlock(++this.counts.figures, figure, plotsPx);
  }

  table(table: Table): Block {
    return tableBlock(++this.counts.tables, table);
  }
}
