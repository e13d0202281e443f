/** The charts' own share of an edit: building a figure and drawing it, with nothing left to compute. */
import { readFileSync, writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { median } from "d3-array";
import { launchApp } from "../e2e/app.ts";
import { openView } from "../e2e/charts.ts";
import { paperCopy } from "../e2e/workbench.ts";
import type { BenchRow } from "./row.ts";

const REDRAWS = 21;

/** Switching between q0 and echo SNR makes a view build its figure anew. */
function redrawMs(page: Page): Promise<number> {
  const other = page
    .getByRole("radiogroup", { name: "Signal level on the charts", includeHidden: true })
    .locator("input:not(:checked)");
  return other.evaluate(async (radio: HTMLElement) => {
    const clickedAt = performance.now();
    radio.click();
    await new Promise((resolve) => setTimeout(resolve, 60));
    const drawnAt = performance.getEntriesByName("chart drawn")[0].startTime;
    if (drawnAt < clickedAt) throw new Error("The chart was not drawn again.");
    return drawnAt - clickedAt;
  });
}

async function viewRows(path: string, study: string, views: string[], targetMs: number): Promise<BenchRow[]> {
  const app = await launchApp({ args: [path], size: { width: 1280, height: 720 } });
  try {
    const rows: BenchRow[] = [];
    for (const view of views) {
      await openView(app.page, view);
      const times: number[] = [];
      while (times.length < REDRAWS) times.push(await redrawMs(app.page));
      const ms = median(times);
      const measured = `${ms.toFixed(0)} ms (median of ${REDRAWS}, fastest ${Math.min(...times).toFixed(0)} ms)`;
      rows.push({
        name: `Drawing "${view}", ${study}`,
        measured,
        target: `≤ ${targetMs} ms`,
        met: ms <= targetMs,
      });
    }
    return rows;
  } finally {
    await app.close();
  }
}

function largeStudy(): string {
  const path = paperCopy();
  const project = JSON.parse(readFileSync(path, "utf8"));
  project.scenarios[0].sea.sigmaZM = { from: 0, to: 2.3, step: 0.1 };
  project.scenarios[0].q0Db.step = 0.04;
  writeFileSync(path, JSON.stringify(project));
  return path;
}

export async function bench(): Promise<BenchRow[]> {
  return [
    ...(await viewRows(paperCopy(), "the paper's study", ["Accuracy", "Where it wins"], 20)),
    ...(await viewRows(largeStudy(), "48,048 rows", ["Accuracy"], 100)),
  ];
}
